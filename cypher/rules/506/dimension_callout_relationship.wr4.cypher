// id: dimension_callout_relationship.wr4
// clause: ISO 10303-506, dimension_callout_relationship WR4
// severity: warning
// reason: The related callout picks out some elements of the dimension. One that the dimension
//   lacks does not move with it.
// remedy: Add every element of the related callout to the contents of the relating callout.
MATCH (subject:DimensionCalloutRelationship)-[:RELATING_DRAUGHTING_CALLOUT]->(whole)
WHERE whole.contents = [] OR EXISTS { (whole)-[:CONTENTS]->() }
MATCH (subject)-[:RELATED_DRAUGHTING_CALLOUT]->(part)-[:CONTENTS]->(element)
WHERE NOT EXISTS { (whole)-[:CONTENTS]->(element) }
RETURN subject, '#' + element.stepId + ' is in the related callout #' + part.stepId
  + ', but not in the relating callout #' + whole.stepId AS message
