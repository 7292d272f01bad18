// id: dimension_callout_component_relationship.wr3
// clause: ISO 10303-506, dimension_callout_component_relationship WR3
// severity: warning
// reason: A prefix or suffix is a plain group of texts and symbols, with no direction or structure
//   of its own.
// remedy: Make the related callout a plain draughting_callout, or swap the two callouts.
MATCH (subject:DimensionCalloutComponentRelationship)-[:RELATED_DRAUGHTING_CALLOUT]->(callout)
WHERE callout:LeaderDirectedCallout|ProjectionDirectedCallout|DimensionCurveDirectedCallout
  OR callout:StructuredDimensionCallout
RETURN subject, 'its related callout #' + callout.stepId + ' (' + callout.stepType
  + ') is directed or structured' AS message
