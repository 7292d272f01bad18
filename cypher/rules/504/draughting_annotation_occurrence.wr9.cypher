// id: draughting_annotation_occurrence.wr9
// clause: ISO 10303-504, draughting_annotation_occurrence WR9
// severity: note
// reason: A receiving system knows three alignments, and may misplace a text that has another.
// remedy: Align the text 'baseline left', 'baseline centre' or 'baseline right'.
// needs: TextLiteral
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)-[:ITEM]->(text:TextLiteral)
WHERE NOT text.alignment IN ['baseline left', 'baseline centre', 'baseline right']
RETURN subject, 'its text #' + text.stepId + " has the alignment '"
  + coalesce(toStringOrNull(text.alignment), '?') + "'" AS message
