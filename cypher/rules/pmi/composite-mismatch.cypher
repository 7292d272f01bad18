// id: pmi.composite-mismatch
// clause: PMI practice, composite tolerances
// severity: warning
// reason: The rows of a composite frame share one symbol and one leader. If they differ in type or in
//   geometry, one of them has come loose from the features.
// remedy: Attach both rows to the same features, or make them separate frames.
MATCH (subject:GeometricToleranceRelationship)-[:RELATING_GEOMETRIC_TOLERANCE]->(upper), (subject)-[:RELATED_GEOMETRIC_TOLERANCE]->(lower)
WHERE subject.name =~ '(?i) *composite *' AND (upper = lower OR upper.toleranceType <> lower.toleranceType
  OR upper.linkStatus = 'linked' AND lower.linkStatus = 'linked' AND upper.geometryIds <> lower.geometryIds)
WITH subject, upper, lower, [id IN upper.geometryIds + lower.geometryIds WHERE NOT (id IN upper.geometryIds AND id IN lower.geometryIds)] AS odd
RETURN subject, CASE
    WHEN upper = lower THEN 'both rows of the composite frame are #' + upper.stepId
    WHEN upper.toleranceType <> lower.toleranceType THEN 'the upper row #' + upper.stepId + ' is ' + upper.pmiName + ', but the lower row #' + lower.stepId + ' is ' + lower.pmiName
    ELSE 'the rows #' + upper.stepId + ' and #' + lower.stepId + ' lie on different geometry: only one of them has '
      + reduce(text = '#' + head(odd), id IN odd[1..6] | text + ', #' + id) + CASE WHEN size(odd) > 6 THEN ' and ' + (size(odd) - 6) + ' more' ELSE '' END
  END AS message,
  [id IN odd WHERE id IN upper.faceIds OR id IN lower.faceIds] AS faces, [upper.stepId, lower.stepId] AS about
