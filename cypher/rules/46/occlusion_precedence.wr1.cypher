// id: occlusion_precedence.wr1
// clause: ISO 10303-46, occlusion_precedence WR1
// severity: error
// reason: If things hide one another in a circle, there is no order in which to draw them.
// remedy: Delete one precedence of the cycle, or swap its higher and lower ends.
MATCH (subject:OcclusionPrecedence)
WHERE subject.occlusionCycleText IS NOT NULL
RETURN subject,
  CASE WHEN subject.occlusionCycle IS NULL THEN 'its higher end lies on or below a cycle: '
    ELSE 'it makes something hide itself: ' END + subject.occlusionCycleText AS message,
  subject.occlusionCyclePath AS path
