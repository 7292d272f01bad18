// id: dimension_callout_component_relationship.wr2
// clause: ISO 10303-506, dimension_callout_component_relationship WR2
// severity: warning
// reason: Only a structured dimension callout has a prefix and a suffix.
// remedy: Make the relating callout a structured_dimension_callout, or swap the two callouts.
MATCH (subject:DimensionCalloutComponentRelationship)
OPTIONAL MATCH (subject)-[:RELATING_DRAUGHTING_CALLOUT]->(callout)
WITH subject, callout
WHERE callout IS NULL OR NOT callout:StructuredDimensionCallout|External|UnknownEntity
RETURN subject, 'its relating callout is '
  + coalesce('#' + callout.stepId + ' (' + coalesce(callout.stepType, 'not in the file') + ')', 'unset')
  + ', not a structured_dimension_callout' AS message
