// id: dimension_curve.wr2
// clause: ISO 10303-101, dimension_curve WR2
// severity: warning
// reason: A dimension line outside every dimension belongs to no value, and is left behind when the
//   dimension moves.
// remedy: Add the curve to the contents of its dimension, or make it a plain
//   annotation_curve_occurrence.
MATCH (subject:DimensionCurve)
WHERE NOT EXISTS { (subject)<-[:CONTENTS]-(:DimensionCurveDirectedCallout) }
RETURN subject, 'no dimension_curve_directed_callout holds it' AS message
