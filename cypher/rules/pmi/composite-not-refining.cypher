// id: pmi.composite-not-refining
// clause: PMI practice, composite tolerances
// severity: warning
// reason: The lower row of a composite frame tightens the upper one. So it has a smaller value, and
//   repeats the upper row's datums from the left, as far as it goes.
// remedy: Check whether the rows are swapped. For other datums, use two separate frames.
MATCH (subject:GeometricToleranceRelationship)-[:RELATING_GEOMETRIC_TOLERANCE]->(upper), (subject)-[:RELATED_GEOMETRIC_TOLERANCE]->(lower)
WHERE subject.name =~ '(?i) *composite *' AND upper <> lower AND upper.toleranceType = lower.toleranceType AND upper.toleranceType =~ 'position|.* profile'
  AND (0 < upper.baseMagnitude <= lower.baseMagnitude OR lower.frameLetters <> coalesce(upper.frameLetters, [])[..size(lower.frameLetters)])
WITH subject, upper, lower, [row IN [upper, lower] |
  '#' + row.stepId + ', ' + row.pmiName + coalesce(reduce(text = ' to ' + head(row.frameLetters), box IN tail(row.frameLetters) | text + '|' + box), '')] AS rows
RETURN subject, 'the lower row ' + rows[1] + ', does not refine the upper row ' + rows[0] AS message, [upper.stepId, lower.stepId] AS about
