// id: leader_terminator.wr1
// clause: ISO 10303-101, leader_terminator WR1
// severity: warning
// reason: This kind of terminator marks where a leader points.
// remedy: Point annotated_curve at the leader_curve, or use a dimension_curve_terminator on a
//   dimension line.
MATCH (subject:LeaderTerminator)
OPTIONAL MATCH (subject)-[:ANNOTATED_CURVE]->(curve)
WITH subject, curve
WHERE curve IS NULL OR NOT curve:LeaderCurve|External|UnknownEntity
RETURN subject, 'the curve that it ends is '
  + coalesce('#' + curve.stepId + ' (' + coalesce(curve.stepType, 'not in the file') + ')', 'unset')
  + ', not a leader_curve' AS message
