// What shows each of the instances with the numbers in $ids.
MATCH (start:Instance) WHERE start.stepId IN $ids AND start.stepModel IN $models
INCLUDE showing-views
INCLUDE view-kind
RETURN start.stepId AS shown, view.stepId AS id, view.stepLine AS line, viewKind AS kind,
  viewName AS name
