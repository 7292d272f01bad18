// id: structured_dimension_callout.wr6
// clause: ISO 10303-506, structured_dimension_callout WR6
// severity: warning
// reason: A prefix text is tied to its place by one component relationship.
// remedy: Put the prefix texts in a callout, and relate it by one
//   dimension_callout_component_relationship named 'prefix'.
MATCH (subject:StructuredDimensionCallout)-[:CONTENTS]->(text:AnnotationTextOccurrence {name: 'prefix text'})
WITH subject, min(text.stepId) AS text
WITH subject, text, COUNT {
  (subject)<-[:RELATING_DRAUGHTING_CALLOUT]-(:DimensionCalloutComponentRelationship {name: 'prefix'})
} AS components
WHERE components <> 1
RETURN subject, 'it holds the prefix text #' + text + ', but has ' + components
  + ' prefix components, not one' AS message
