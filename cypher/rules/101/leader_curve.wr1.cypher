// id: leader_curve.wr1
// clause: ISO 10303-101, leader_curve WR1
// severity: warning
// reason: A leader outside every leader-directed callout leads from nothing.
// remedy: Add the curve to the contents of a leader_directed_callout, or make its callout one.
MATCH (subject:LeaderCurve)
WHERE NOT EXISTS { (subject)<-[:CONTENTS]-(:LeaderDirectedCallout) }
RETURN subject, 'no leader_directed_callout holds it' AS message
