// A tolerance or annotation also has the ends of the subjects that it is tied to. The live end of a
// broken dimension is not passed on to the annotation that shows it.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|ShapeAspectOccurrence
MATCH (subject:Subject)-[:TIED_TO*1..2 {outcome: 'subject'}]->(source)-[end:LINKED_TO|ENDS_AT]->(at)
WHERE NOT (subject.linkKind = 'annotation' AND source.linkStatus = 'broken' AND end.outcome = 'geometry')
WITH subject, at, end.outcome AS outcome, min(end.from) AS from
WHERE NOT EXISTS { (subject)-[:LINKED_TO|ENDS_AT {outcome: outcome}]->(at) }
INCLUDE create-end
