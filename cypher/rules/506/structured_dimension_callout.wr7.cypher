// id: structured_dimension_callout.wr7
// clause: ISO 10303-506, structured_dimension_callout WR7
// severity: warning
// reason: A suffix text is tied to its place by one component relationship.
// remedy: Put the suffix texts in a callout, and relate it by one
//   dimension_callout_component_relationship named 'suffix'.
MATCH (subject:StructuredDimensionCallout)-[:CONTENTS]->(text:AnnotationTextOccurrence {name: 'suffix text'})
WITH subject, min(text.stepId) AS text
WITH subject, text, COUNT {
  (subject)<-[:RELATING_DRAUGHTING_CALLOUT]-(:DimensionCalloutComponentRelationship {name: 'suffix'})
} AS components
WHERE components <> 1
RETURN subject, 'it holds the suffix text #' + text + ', but has ' + components
  + ' suffix components, not one' AS message
