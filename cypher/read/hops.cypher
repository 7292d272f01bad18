// The derived relationships that analyses follow. A LEADS_TO goes by its outcome. Flat lists are the cheapest to send.
MATCH (start:ShapeAspect|ShapeAspectRelationship|UnknownEntity|DimensionalSize|GeometricTolerance|DraughtingCallout|AnnotationOccurrence)
WITH start, start.stepModel AS model, start.stepId AS id SKIP 0
MATCH (start)-[hop:LINKED_TO|TIED_TO|HAS_COMPONENT|LEADS_TO]->(end)
WITH model, id, end, CASE type(hop) WHEN 'LEADS_TO' THEN hop.outcome ELSE type(hop) END AS kind
WHERE kind IN ['LINKED_TO', 'TIED_TO', 'HAS_COMPONENT', 'aspect', 'geometry', 'elsewhere', 'partly-elsewhere']
RETURN model, kind, collect(id) AS starts, collect(end.stepId) AS ends
