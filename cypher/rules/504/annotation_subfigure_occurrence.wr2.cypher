// id: annotation_subfigure_occurrence.wr2
// clause: ISO 10303-504, annotation_subfigure_occurrence WR2
// severity: note
// reason: The elements of a subfigure keep their own styles, and the occurrence does not override
//   them.
// remedy: Replace the style with NULL_STYLE(.NULL.).
MATCH (subject:AnnotationSubfigureOccurrence)-[:STYLES]->(assignment:!External)
WHERE EXISTS { (assignment)-[:STYLES {index: 0}]->() }
  OR coalesce(head([] + assignment.stylesType), '') <> 'null_style'
RETURN subject, 'its style assignment #' + assignment.stepId + ' does not start with a null_style' AS message
