// id: projection_directed_callout.wr1
// clause: ISO 10303-101, projection_directed_callout WR1
// severity: warning
// reason: One projection line says what this kind of callout refers to.
// remedy: Keep exactly one projection_curve in the contents, or use another kind of callout.
MATCH (subject:ProjectionDirectedCallout)
WHERE subject.contents = [] OR EXISTS { (subject)-[:CONTENTS]->() }
WITH subject, COUNT { (subject)-[:CONTENTS]->(:ProjectionCurve) } AS curves
WHERE curves <> 1
RETURN subject, 'it holds ' + curves + ' projection curves, not one' AS message
