// id: presentation_style_assignment.wr3
// clause: ISO 10303-46, presentation_style_assignment WR3
// severity: note
// reason: Two styles for the same side of a surface contradict each other.
// remedy: Make one surface_style_usage .POSITIVE. and the other .NEGATIVE., or keep only one.
// needs: SurfaceStyleUsage
MATCH (subject:PresentationStyleAssignment)-[:STYLES]->(first:SurfaceStyleUsage),
  (subject)-[:STYLES]->(second:SurfaceStyleUsage)
WHERE first.stepId < second.stepId
  AND (first.side = second.side OR first.side = 'both' OR second.side = 'both')
RETURN subject, 'its surface styles #' + first.stepId + ' and #' + second.stepId
  + ' apply to the same side' AS message
