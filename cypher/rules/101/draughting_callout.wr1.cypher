// id: draughting_callout.wr1
// clause: ISO 10303-101, draughting_callout WR1
// severity: warning
// reason: A callout's type tells a receiving system which of its curves directs it. One with a
//   leader is leader-directed and has no projection line, or projection-directed and has no
//   dimension line, or directed by a dimension line.
// remedy: Give the callout the directed subtype that fits its curves, or take the leader out.
// needs: LeaderCurve
MATCH (subject:DraughtingCallout)-[:CONTENTS]->(leader:LeaderCurve)
WITH subject, min(leader.stepId) AS leader
WHERE NOT subject:DimensionCurveDirectedCallout
  AND NOT (subject:LeaderDirectedCallout AND NOT EXISTS { (subject)-[:CONTENTS]->(:ProjectionCurve) })
  AND NOT (subject:ProjectionDirectedCallout AND NOT EXISTS { (subject)-[:CONTENTS]->(:DimensionCurve) })
RETURN subject, 'it holds the leader #' + leader + CASE
  WHEN subject:ProjectionDirectedCallout THEN ' and a dimension curve, but is projection-directed'
  WHEN subject:LeaderDirectedCallout THEN ' and a projection curve, but is leader-directed'
  ELSE ', but is not a directed callout'
END AS message
