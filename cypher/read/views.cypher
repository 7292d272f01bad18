// What shows each of the nodes with the element ids in $nodes.
UNWIND $nodes AS node
MATCH (start) WHERE elementId(start) = node
INCLUDE showing-views
INCLUDE view-kind
RETURN start.stepId AS shown, view.stepId AS id, view.stepLine AS line, viewKind AS kind,
  coalesce(toStringOrNull(view.name), '') AS name
