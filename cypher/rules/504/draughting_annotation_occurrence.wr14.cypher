// id: draughting_annotation_occurrence.wr14
// clause: ISO 10303-504, draughting_annotation_occurrence WR14
// severity: note
// reason: A curve that goes with a text, such as its frame, is drawn only if an occurrence styles
//   it.
// remedy: Add an annotation_curve_occurrence for each associated curve.
// needs: TextLiteralWithAssociatedCurves
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
  -[:ITEM]->(:TextLiteralWithAssociatedCurves)-[:ASSOCIATED_CURVES]->(curve)
WHERE NOT EXISTS { (curve)<-[:ITEM]-(:AnnotationCurveOccurrence) }
RETURN subject, 'no annotation_curve_occurrence draws the curve #' + curve.stepId + ' of its text' AS message
