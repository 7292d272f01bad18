// id: structured_dimension_callout.wr2
// clause: ISO 10303-506, structured_dimension_callout WR2
// severity: warning
// reason: A receiving system tells the value, tolerance, unit, prefix and suffix apart by the names
//   of their texts.
// remedy: Name each text occurrence 'dimension value', 'tolerance value', 'unit text', 'prefix
//   text' or 'suffix text'.
MATCH (subject:StructuredDimensionCallout)-[:CONTENTS]->(text:AnnotationTextOccurrence)
WHERE NOT text.name IN ['dimension value', 'tolerance value', 'unit text', 'prefix text', 'suffix text']
RETURN subject, 'its text #' + text.stepId + " is named '" + coalesce(toStringOrNull(text.name), '?')
  + "', which is no part of a dimension" AS message
