// id: dimension_callout_relationship.wr3
// clause: ISO 10303-506, dimension_callout_relationship WR3
// severity: warning
// reason: The related callout shows the value alone. The curves that direct it belong to the
//   dimension.
// remedy: Make the related callout a plain or structured callout, or swap the two callouts.
MATCH (subject:DimensionCalloutRelationship)-[:RELATED_DRAUGHTING_CALLOUT]->(callout)
WHERE callout:LeaderDirectedCallout|ProjectionDirectedCallout|DimensionCurveDirectedCallout
RETURN subject, 'its related callout #' + callout.stepId + ' (' + callout.stepType
  + ') is a directed callout' AS message
