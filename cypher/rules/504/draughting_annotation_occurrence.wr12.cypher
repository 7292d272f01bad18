// id: draughting_annotation_occurrence.wr12
// clause: ISO 10303-504, draughting_annotation_occurrence WR12
// severity: note
// reason: A composite text is set as one block, so its literals share one font (check_text_font).
// remedy: Point all its literals at the same font instance, or split the text into several
//   occurrences.
// needs: CompositeText
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
  -[:ITEM]->(text:CompositeText)-[:COLLECTED_TEXT]->(:TextLiteral)-[:FONT]->(font:Instance)
WITH subject, text, min(font.stepId) AS first, max(font.stepId) AS last
WHERE first < last
RETURN subject, 'the literals of its text #' + text.stepId + ' mix the fonts #' + first
  + ' and #' + last AS message
