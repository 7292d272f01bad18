// id: draughting_annotation_occurrence.wr16
// clause: ISO 10303-504, draughting_annotation_occurrence WR16
// severity: note
// reason: A line width without a unit, or one that may be zero, plots differently from system to
//   system.
// remedy: Write curve_width as a length_measure_with_unit whose value is a POSITIVE_LENGTH_MEASURE.
// needs: CurveStyle
MATCH (subject:DraughtingAnnotationOccurrence)-[:STYLES]->()-[:STYLES {index: 0}]->(style:CurveStyle)
OPTIONAL MATCH (style)-[:CURVE_WIDTH]->(width)
WITH subject, style, width
WHERE NOT coalesce(width:External|UnknownEntity
  OR (width:LengthMeasureWithUnit AND width.value_componentType = 'positive_length_measure'), false)
RETURN subject, 'the width of its curve style #' + style.stepId + ' is ' + CASE
  WHEN width:LengthMeasureWithUnit THEN 'not written as a positive_length_measure'
  WHEN width IS NOT NULL THEN '#' + width.stepId + ', which is not a length_measure_with_unit'
  ELSE coalesce(toStringOrNull(style.curve_width) + ', with no unit', 'unset')
END AS message
