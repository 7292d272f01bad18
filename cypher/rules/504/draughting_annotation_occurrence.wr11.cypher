// id: draughting_annotation_occurrence.wr11
// clause: ISO 10303-504, draughting_annotation_occurrence WR11
// severity: note
// reason: A composite text is placed as one block, so its literals share one alignment
//   (check_text_alignment).
// remedy: Give all its literals the same alignment, or split the text into several occurrences.
// needs: CompositeText
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)-[:ITEM]->(text:CompositeText)
OPTIONAL MATCH (text)-[:COLLECTED_TEXT]->(piece:TextLiteral)
WITH subject, text, count(DISTINCT piece.alignment) AS alignments
WHERE alignments <> 1
RETURN subject, 'the literals of its text #' + text.stepId + ' have ' + alignments
  + ' alignments, not one' AS message
