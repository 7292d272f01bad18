// id: leader_directed_dimension.wr1
// clause: ISO 10303-506, leader_directed_dimension WR1
// severity: warning
// reason: A dimension on a leader measures the one feature that the leader points at.
// remedy: Keep exactly one leader_curve in the contents, and write a dimension for each further
//   feature.
MATCH (subject:LeaderDirectedDimension)
WHERE subject.contents = [] OR EXISTS { (subject)-[:CONTENTS]->() }
WITH subject, COUNT { (subject)-[:CONTENTS]->(:LeaderCurve) } AS curves
WHERE curves <> 1
RETURN subject, 'it holds ' + curves + ' leader curves, not one' AS message
