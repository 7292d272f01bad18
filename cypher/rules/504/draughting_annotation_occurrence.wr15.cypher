// id: draughting_annotation_occurrence.wr15
// clause: ISO 10303-504, draughting_annotation_occurrence WR15
// severity: note
// reason: A curve that goes with a composite text, such as its frame, is drawn only if an
//   occurrence styles it.
// remedy: Add an annotation_curve_occurrence for each associated curve.
// needs: CompositeTextWithAssociatedCurves
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
  -[:ITEM]->(:CompositeTextWithAssociatedCurves)-[:ASSOCIATED_CURVES]->(curve)
WHERE NOT EXISTS { (curve)<-[:ITEM]-(:AnnotationCurveOccurrence) }
RETURN subject, 'no annotation_curve_occurrence draws the curve #' + curve.stepId + ' of its text' AS message
