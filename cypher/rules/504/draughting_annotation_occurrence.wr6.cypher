// id: draughting_annotation_occurrence.wr6
// clause: ISO 10303-504, draughting_annotation_occurrence WR6
// severity: note
// reason: On a drawing, a text has one appearance in each context, and that is a text style.
// remedy: Let each of its style assignments hold one text_style and nothing else.
// needs: AnnotationTextOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)-[:STYLES]->(assignment:!External)
WITH subject, assignment,
  COUNT { (assignment)-[:STYLES]->() } + size([] + coalesce(assignment.styles, [])) AS styles
WHERE styles <> 1 OR NOT EXISTS { (assignment)-[:STYLES]->(:TextStyle|External|UnknownEntity) }
RETURN subject, 'its style assignment #' + assignment.stepId + CASE styles
  WHEN 1 THEN ' holds a style that is not a text_style'
  ELSE ' holds ' + styles + ' styles, not one'
END AS message
