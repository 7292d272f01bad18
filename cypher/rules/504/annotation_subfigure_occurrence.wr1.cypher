// id: annotation_subfigure_occurrence.wr1
// clause: ISO 10303-504, annotation_subfigure_occurrence WR1
// severity: note
// reason: The elements of a subfigure keep their own styles, so its style assignment is only a
//   placeholder.
// remedy: Let each style assignment hold NULL_STYLE(.NULL.) alone.
MATCH (subject:AnnotationSubfigureOccurrence)-[:STYLES]->(assignment)
WITH subject, assignment,
  COUNT { (assignment)-[:STYLES]->() } + size([] + coalesce(assignment.styles, [])) AS styles
WHERE styles > 1 OR assignment.styles = []
RETURN subject, 'its style assignment #' + assignment.stepId + ' holds ' + styles
  + ' styles, not one' AS message
