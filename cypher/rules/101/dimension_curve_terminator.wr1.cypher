// id: dimension_curve_terminator.wr1
// clause: ISO 10303-101, dimension_curve_terminator WR1
// severity: warning
// reason: This kind of terminator marks the origin or the target of a dimension line.
// remedy: Point annotated_curve at the dimension_curve, or use a leader_terminator on a leader.
MATCH (subject:DimensionCurveTerminator)
OPTIONAL MATCH (subject)-[:ANNOTATED_CURVE]->(curve)
WITH subject, curve
WHERE curve IS NULL OR NOT curve:DimensionCurve|External|UnknownEntity
RETURN subject, 'the curve that it ends is '
  + coalesce('#' + curve.stepId + ' (' + coalesce(curve.stepType, 'not in the file') + ')', 'unset')
  + ', not a dimension_curve' AS message
