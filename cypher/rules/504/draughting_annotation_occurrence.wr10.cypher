// id: draughting_annotation_occurrence.wr10
// clause: ISO 10303-504, draughting_annotation_occurrence WR10
// severity: note
// reason: A receiving system knows three alignments, and may misplace a piece of a composite text
//   that has another.
// remedy: Align each literal 'baseline left', 'baseline centre' or 'baseline right'.
// needs: CompositeText
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
  -[:ITEM]->(:CompositeText)-[:COLLECTED_TEXT]->(text:TextLiteral)
WHERE NOT text.alignment IN ['baseline left', 'baseline centre', 'baseline right']
RETURN subject, 'the piece #' + text.stepId + " of its text has the alignment '"
  + coalesce(toStringOrNull(text.alignment), '?') + "'" AS message
