// id: cycle.callout
// clause: steplink, components of callouts
// severity: error
// reason: A callout that is its own component has no outermost callout, so a receiving system may
//   drop it or loop.
// remedy: Delete or turn round the callout relationship that leads from a component back to its
//   dimension.
// needs: DimensionCalloutRelationship|DimensionCalloutComponentRelationship
MATCH (subject:DraughtingCallout)
WHERE subject.calloutCycle = subject.stepId
RETURN subject, 'it is a component of itself: ' + subject.calloutCycleText AS message,
  subject.calloutCyclePath AS path
