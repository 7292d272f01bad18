// id: dimension_text_associativity.wr3
// clause: ISO 10303-520, dimension_text_associativity WR3
// severity: error
// reason: A dimension's text that is shown outside its own callout is not updated with that
//   callout.
// remedy: Add the text occurrence to the contents of the target callout, or target the callout that
//   holds it.
MATCH (subject:DimensionTextAssociativity)<-[:ITEM]-(text:AnnotationTextOccurrence)
WHERE NOT EXISTS { (subject)-[:MAPPING_TARGET]->(:DraughtingCallout)-[:CONTENTS]->(text) }
RETURN subject, 'the text occurrence #' + text.stepId
  + ' shows it, but is not in the callout that it targets' AS message
