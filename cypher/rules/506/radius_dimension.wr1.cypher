// id: radius_dimension.wr1
// clause: ISO 10303-506, radius_dimension WR1
// severity: warning
// reason: A radius starts at the centre, so only its outer end can need a projection line.
// remedy: Keep at most one projection_curve, or make it a diameter or linear dimension.
// needs: ProjectionCurve
MATCH (subject:RadiusDimension)-[:CONTENTS]->(curve:ProjectionCurve)
WITH subject, count(curve) AS curves
WHERE curves > 1
RETURN subject, 'it holds ' + curves + ' projection curves, more than one' AS message
