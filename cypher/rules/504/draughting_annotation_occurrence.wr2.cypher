// id: draughting_annotation_occurrence.wr2
// clause: ISO 10303-504, draughting_annotation_occurrence WR2
// severity: note
// reason: On a drawing, a fill area has one appearance in each context, and that is a fill area
//   style.
// remedy: Let each of its style assignments hold one fill_area_style and nothing else.
// needs: AnnotationFillAreaOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationFillAreaOccurrence)-[:STYLES]->(assignment:!External)
WITH subject, assignment,
  COUNT { (assignment)-[:STYLES]->() } + size([] + coalesce(assignment.styles, [])) AS styles
WHERE styles <> 1 OR NOT EXISTS { (assignment)-[:STYLES]->(:FillAreaStyle|External|UnknownEntity) }
RETURN subject, 'its style assignment #' + assignment.stepId + CASE styles
  WHEN 1 THEN ' holds a style that is not a fill_area_style'
  ELSE ' holds ' + styles + ' styles, not one'
END AS message
