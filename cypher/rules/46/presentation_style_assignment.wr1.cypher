// id: presentation_style_assignment.wr1
// clause: ISO 10303-46, presentation_style_assignment WR1
// severity: note
// reason: Two styles of one kind contradict each other. Only surface styles, for the two sides, and
//   external styles may repeat.
// remedy: Keep one style of each kind. Use presentation_style_by_context where the look depends on
//   the view.
MATCH (subject:PresentationStyleAssignment)-[:STYLES]->(first), (subject)-[:STYLES]->(second)
WHERE first.stepId < second.stepId AND first:SurfaceStyleUsage = first:ExternallyDefinedStyle
INCLUDE same-entities
RETURN subject, 'its styles #' + first.stepId + ' and #' + second.stepId + ' are both a '
  + first.stepType AS message
