// id: draughting_elements.wr1
// clause: ISO 10303-506, draughting_elements WR1
// severity: warning
// reason: A leader that two callouts share cannot follow both when they move.
// remedy: Give each leader-directed callout a leader_curve of its own.
// needs: LeaderCurve, LeaderDirectedCallout
MATCH (subject:DraughtingElements)-[:CONTENTS]->(leader:LeaderCurve)
WITH leader, collect(subject) AS subjects
MATCH (leader)<-[:CONTENTS]-(callout:LeaderDirectedCallout)
WITH leader, subjects, count(DISTINCT callout) AS callouts
WHERE callouts > 1
UNWIND subjects AS subject
RETURN subject, 'its leader #' + leader.stepId + ' is shared by ' + callouts
  + ' leader-directed callouts' AS message
