// id: cycle.shape-aspect
// clause: steplink, membership of shape aspects
// severity: error
// reason: An aspect that is its own member defines no geometry, and can send a receiving system
//   into an endless loop.
// remedy: Delete or turn round the shape_aspect_relationship that leads from a member back to its
//   group.
// needs: ShapeAspectRelationship
MATCH (subject:ShapeAspect)
WHERE subject.aspectCycle = subject.stepId
RETURN subject, 'it is a member of itself: ' + subject.aspectCycleText AS message,
  subject.aspectCyclePath AS path
