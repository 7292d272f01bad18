// id: dimension_curve.wr1
// clause: ISO 10303-101, dimension_curve WR1
// severity: warning
// reason: A dimension line has two ends, so it takes at most two terminators.
// remedy: Delete the extra terminators, or point them at the curves that they end.
// needs: DimensionCurveTerminator
MATCH (subject:DimensionCurve)<-[:ANNOTATED_CURVE]-(terminator:DimensionCurveTerminator)
WITH subject, count(terminator) AS terminators
WHERE terminators > 2
RETURN subject, 'it has ' + terminators + ' terminators, more than two' AS message
