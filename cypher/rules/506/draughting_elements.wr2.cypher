// id: draughting_elements.wr2
// clause: ISO 10303-506, draughting_elements WR2
// severity: warning
// reason: A dimension line runs between at most two projection lines.
// remedy: Take the extra projection curves out, or make them plain annotation curves.
// needs: DimensionCurveDirectedCallout, ProjectionCurve
MATCH (subject:DraughtingElements&DimensionCurveDirectedCallout)-[:CONTENTS]->(curve:ProjectionCurve)
WITH subject, count(curve) AS curves
WHERE curves > 2
RETURN subject, 'it holds ' + curves + ' projection curves, more than two' AS message
