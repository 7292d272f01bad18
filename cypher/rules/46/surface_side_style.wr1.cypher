// id: surface_side_style.wr1
// clause: ISO 10303-46, surface_side_style WR1
// severity: note
// reason: Two styles of one kind for the same side of a surface contradict each other.
// remedy: Keep one style of each kind.
MATCH (subject:SurfaceSideStyle)-[:STYLES]->(first), (subject)-[:STYLES]->(second)
WHERE first.stepId < second.stepId
INCLUDE same-entities
RETURN subject, 'its styles #' + first.stepId + ' and #' + second.stepId + ' are both a '
  + first.stepType AS message
