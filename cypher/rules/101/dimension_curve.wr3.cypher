// id: dimension_curve.wr3
// clause: ISO 10303-101, dimension_curve WR3
// severity: warning
// reason: A dimension runs from one origin to one target.
// remedy: Give one terminator the role .ORIGIN. and the other .TARGET.
// needs: DimensionCurveTerminator
MATCH (subject:DimensionCurve)<-[:ANNOTATED_CURVE]-(terminator:DimensionCurveTerminator)
WHERE terminator.role IN ['origin', 'target']
WITH subject, terminator.role AS role, count(terminator) AS terminators
WHERE terminators > 1
RETURN subject, toString(terminators) + ' of its terminators have the role ' + role AS message
