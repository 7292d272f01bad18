// id: dimension_callout_component_relationship.wr6
// clause: ISO 10303-506, dimension_callout_component_relationship WR6
// severity: warning
// reason: A receiving system finds the suffix of a dimension by the names of its texts.
// remedy: Name each text occurrence of the related callout 'suffix text'.
// erratum: The published WR5 and WR6 together demand that the name be both 'prefix' and 'suffix'.
//   steplink applies this rule only to a relationship named 'suffix'.
MATCH (subject:DimensionCalloutComponentRelationship {name: 'suffix'})
  -[:RELATED_DRAUGHTING_CALLOUT]->()-[:CONTENTS]->(text:AnnotationTextOccurrence)
WHERE text.name <> 'suffix text'
RETURN subject, 'the text #' + text.stepId + " of its suffix is named '"
  + coalesce(toStringOrNull(text.name), '?') + "', not 'suffix text'" AS message
