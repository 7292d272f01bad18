// id: dimension_text_associativity.wr2
// clause: ISO 10303-520, dimension_text_associativity WR2
// severity: error
// reason: The mapping target says which callout displays the dimension.
// remedy: Set mapping_target to the draughting_callout that holds this text.
MATCH (subject:DimensionTextAssociativity)
OPTIONAL MATCH (subject)-[:MAPPING_TARGET]->(target)
WITH subject, target
WHERE target IS NULL OR NOT target:DraughtingCallout|External|UnknownEntity
RETURN subject, 'its mapping target is '
  + coalesce('#' + target.stepId + ' (' + coalesce(target.stepType, 'not in the file') + ')', 'unset')
  + ', not a draughting_callout' AS message
