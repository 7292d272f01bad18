// A tolerance or annotation also has the ends of the subjects that it is tied to. The live end of a
// broken dimension is not passed on to the annotation that shows it.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|ShapeAspectOccurrence
// parallel: yes
MATCH (subject:Subject)-[:TIED_TO*0..2 {outcome: 'subject'}]->(source)
WITH DISTINCT subject, source
MATCH (source)-[end:LINKED_TO|LINKED_THROUGH|ENDS_AT]->(at)
WHERE source = subject OR NOT (subject.linkKind = 'annotation' AND source.linkStatus = 'broken' AND end.outcome IN ['geometry', 'elsewhere'])
WITH subject, at, end.outcome AS outcome, min(end.from) AS from, max(source = subject) AS isOwn
WHERE NOT isOwn
INCLUDE create-end
