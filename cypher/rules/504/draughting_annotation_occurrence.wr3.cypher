// id: draughting_annotation_occurrence.wr3
// clause: ISO 10303-504, draughting_annotation_occurrence WR3
// severity: note
// reason: The outline of a fill area is drawn, or hidden, by the curve occurrences on its
//   boundaries.
// remedy: Add an annotation_curve_occurrence for each boundary curve, and make it invisible if it
//   is not to show.
// needs: AnnotationFillAreaOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationFillAreaOccurrence)
  -[:ITEM]->(:AnnotationFillArea)-[:BOUNDARIES]->(curve)
WHERE NOT EXISTS { (curve)<-[:ITEM]-(:AnnotationCurveOccurrence) }
RETURN subject, 'no annotation_curve_occurrence draws its boundary #' + curve.stepId AS message
