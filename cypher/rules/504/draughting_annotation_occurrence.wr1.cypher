// id: draughting_annotation_occurrence.wr1
// clause: ISO 10303-504, draughting_annotation_occurrence WR1
// severity: note
// reason: On a drawing, a curve has one appearance in each context, and that is a curve style.
// remedy: Let each of its style assignments hold one curve_style and nothing else.
// needs: AnnotationCurveOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationCurveOccurrence)-[:STYLES]->(assignment:!External)
WITH subject, assignment,
  COUNT { (assignment)-[:STYLES]->() } + size([] + coalesce(assignment.styles, [])) AS styles
WHERE styles <> 1 OR NOT EXISTS { (assignment)-[:STYLES]->(:CurveStyle|External|UnknownEntity) }
RETURN subject, 'its style assignment #' + assignment.stepId + CASE styles
  WHEN 1 THEN ' holds a style that is not a curve_style'
  ELSE ' holds ' + styles + ' styles, not one'
END AS message
