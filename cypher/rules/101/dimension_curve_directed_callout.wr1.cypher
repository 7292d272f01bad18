// id: dimension_curve_directed_callout.wr1
// clause: ISO 10303-101, dimension_curve_directed_callout WR1
// severity: warning
// reason: One dimension line says what this kind of callout measures.
// remedy: Keep exactly one dimension_curve in the contents. Write a line that the text interrupts
//   as one curve.
MATCH (subject:DimensionCurveDirectedCallout)
WHERE subject.contents = [] OR EXISTS { (subject)-[:CONTENTS]->() }
WITH subject, COUNT { (subject)-[:CONTENTS]->(:DimensionCurve) } AS curves
WHERE curves <> 1
RETURN subject, 'it holds ' + curves + ' dimension curves, not one' AS message
