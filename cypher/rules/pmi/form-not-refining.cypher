// id: pmi.form-not-refining
// clause: PMI meaning, geometric tolerances
// severity: note
// reason: An orientation or profile zone limits flatness too. A wider flatness on the same faces can
//   never reject a part, so its value or its face may be wrong.
// remedy: Make the flatness the smaller of the two, or remove it.
// needs: FlatnessTolerance, ParallelismTolerance|PerpendicularityTolerance|AngularityTolerance|SurfaceProfileTolerance
MATCH (subject:GeometricTolerance)
WHERE subject.toleranceType =~ 'flatness|parallelism|perpendicularity|angularity|surface profile' AND subject.faceIds <> []
  AND subject.baseMagnitude > 0 AND subject.toleranceModifiers = [] AND NOT subject:GeometricToleranceWithDefinedUnit
WITH [subject.stepModel, subject.faceIds, subject.occurrenceIds] AS key, collect(subject) AS alike
WHERE size(alike) > 1
UNWIND alike AS one
WITH key, one ORDER BY one.baseMagnitude, one.stepId
WITH key, collect(CASE WHEN one:FlatnessTolerance THEN one END) AS flat, head(collect(CASE WHEN NOT one:FlatnessTolerance THEN one END)) AS tightest
UNWIND [one IN flat WHERE one.baseMagnitude > tightest.baseMagnitude + 1e-9] AS subject
RETURN subject, subject.pmiName + ' adds nothing: ' + tightest.pmiName + ' #' + tightest.stepId + ' already holds the same faces flatter' AS message,
  subject.faceIds AS faces, [subject.stepId, tightest.stepId] AS about
