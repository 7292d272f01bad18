// id: draughting_annotation_occurrence.wr13
// clause: ISO 10303-504, draughting_annotation_occurrence WR13
// severity: note
// reason: A blanking box or a frame belongs to a composite text as a whole.
// remedy: Move the box or the curves from the literal to the composite text.
// needs: CompositeText, TextLiteralWithBlankingBox|TextLiteralWithAssociatedCurves
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)-[:ITEM]->(:CompositeText)
  -[:COLLECTED_TEXT]->(piece:TextLiteralWithBlankingBox|TextLiteralWithAssociatedCurves)
RETURN subject, 'the piece #' + piece.stepId + ' of its text has '
  + CASE WHEN piece:TextLiteralWithBlankingBox THEN 'a blanking box' ELSE 'curves' END
  + ' of its own' AS message
