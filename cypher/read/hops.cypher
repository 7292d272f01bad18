// The derived relationships that analyses follow. A LEADS_TO goes by its outcome.
MATCH (start:ShapeAspect|ShapeAspectRelationship|UnknownEntity|DimensionalSize|GeometricTolerance|DraughtingCallout|AnnotationOccurrence)
  -[hop:LINKED_TO|TIED_TO|HAS_COMPONENT|LEADS_TO]->(end)
WHERE type(hop) <> 'LEADS_TO' OR hop.outcome IN ['aspect', 'geometry', 'elsewhere', 'partly-elsewhere']
RETURN start.stepModel AS model, collect([
  start.stepId, CASE type(hop) WHEN 'LEADS_TO' THEN toUpper(replace(hop.outcome, 'partly-', '')) ELSE type(hop) END, end.stepId
]) AS hops
