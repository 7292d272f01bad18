// id: draughting_annotation_occurrence.wr4
// clause: ISO 10303-504, draughting_annotation_occurrence WR4
// severity: note
// reason: On a drawing, a symbol has one appearance in each context, and that is a symbol style or
//   null style.
// remedy: Let each of its style assignments hold one symbol_style or null_style and nothing else.
// needs: AnnotationSymbolOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationSymbolOccurrence)-[:STYLES]->(assignment:!External)
WITH subject, assignment,
  COUNT { (assignment)-[:STYLES]->() } + size([] + coalesce(assignment.styles, [])) AS styles
WHERE styles <> 1 OR NOT (EXISTS { (assignment)-[:STYLES]->(:SymbolStyle|External|UnknownEntity) }
  OR coalesce(assignment.stylesType = ['null_style'], false))
RETURN subject, 'its style assignment #' + assignment.stepId + CASE styles
  WHEN 1 THEN ' holds a style that is not a symbol_style or null_style'
  ELSE ' holds ' + styles + ' styles, not one'
END AS message
