// id: presentation_style_assignment.wr2
// clause: ISO 10303-46, presentation_style_assignment WR2
// severity: note
// reason: A surface has two sides, so a third surface style has nothing to apply to.
// remedy: Keep one surface_style_usage for both sides, or one for each side.
// needs: SurfaceStyleUsage
MATCH (subject:PresentationStyleAssignment)-[:STYLES]->(usage:SurfaceStyleUsage)
WITH subject, count(usage) AS usages
WHERE usages > 2
RETURN subject, 'it has ' + usages + ' surface styles' AS message
