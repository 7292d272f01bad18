// id: draughting_annotation_occurrence.wr8
// clause: ISO 10303-504, draughting_annotation_occurrence WR8
// severity: note
// reason: A composite text on a drawing is a flat group of literals.
// remedy: Collect the text literals directly, without nested or mapped texts.
// needs: CompositeText
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
  -[:ITEM]->(:CompositeText)-[:COLLECTED_TEXT]->(piece)
WHERE NOT piece:TextLiteral|External|UnknownEntity
RETURN subject, 'its text collects #' + piece.stepId + ' (' + coalesce(piece.stepType, 'not in the file')
  + '), which is not a text_literal' AS message
