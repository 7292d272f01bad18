// id: leader_directed_callout.wr1
// clause: ISO 10303-101, leader_directed_callout WR1
// severity: warning
// reason: A leader says what this kind of callout refers to.
// remedy: Add its leader_curve to the contents, or make it a plain draughting_callout.
MATCH (subject:LeaderDirectedCallout)
WHERE (subject.contents = [] OR EXISTS { (subject)-[:CONTENTS]->() })
  AND NOT EXISTS { (subject)-[:CONTENTS]->(:LeaderCurve) }
RETURN subject, 'it holds no leader curve' AS message
