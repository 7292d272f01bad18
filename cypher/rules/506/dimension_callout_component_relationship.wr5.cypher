// id: dimension_callout_component_relationship.wr5
// clause: ISO 10303-506, dimension_callout_component_relationship WR5
// severity: warning
// reason: A receiving system finds the prefix of a dimension by the names of its texts.
// remedy: Name each text occurrence of the related callout 'prefix text'.
// erratum: The published WR5 and WR6 together demand that the name be both 'prefix' and 'suffix'.
//   steplink applies this rule only to a relationship named 'prefix'.
MATCH (subject:DimensionCalloutComponentRelationship {name: 'prefix'})
  -[:RELATED_DRAUGHTING_CALLOUT]->()-[:CONTENTS]->(text:AnnotationTextOccurrence)
WHERE text.name <> 'prefix text'
RETURN subject, 'the text #' + text.stepId + " of its prefix is named '"
  + coalesce(toStringOrNull(text.name), '?') + "', not 'prefix text'" AS message
