// The instances that have one of the identifiers in $keys. A lower rank is a surer kind of identifier.
MATCH (named:Instance) WHERE named.stepModel IN $models
UNWIND [anchor IN coalesce(named.stepAnchors, []) | [anchor, 0]] + [
    CASE
      WHEN named:IdAttribute THEN [named.attribute_value, 1]
      WHEN named:UuidAttribute THEN [named.identifier, 1]
      WHEN named:IdentificationAssignment THEN [named.assigned_id, 2]
      WHEN named:ShapeAspect THEN [named.name, 3]
      WHEN named:RepresentationItem THEN [named.name, 4]
    END,
    [toString(named.stepId), 5], ['#' + named.stepId, 5]
  ] AS identifier
WITH named, identifier[0] AS key, identifier[1] AS rank WHERE key IN $keys
UNWIND CASE WHEN rank IN [1, 2] THEN [(named)-[:IDENTIFIED_ITEM|ITEMS]->(item:Instance) | item] ELSE [named] END AS element
RETURN element.stepModel AS model, key, rank, element.stepId AS id, elementId(element) AS node
