// id: pmi.tolerance-duplicate
// clause: PMI meaning, geometric tolerances
// severity: warning
// reason: Of two like tolerances on one feature only the tighter counts. The other was probably meant
//   for a face that is now left without control.
// remedy: Attach one of them to the face that it was meant for, or delete it.
MATCH (subject:GeometricTolerance)
WHERE subject.toleranceType =~ 'flatness|roundness|cylindricity|surface profile|.* runout' AND subject.linkStatus = 'linked' AND subject.faceIds <> []
  AND NOT subject:GeometricToleranceWithDefinedUnit AND NOT EXISTS { (subject)<-[:RELATING_GEOMETRIC_TOLERANCE|RELATED_GEOMETRIC_TOLERANCE]-() }
WITH subject ORDER BY subject.stepId
WITH [subject.stepModel, subject.toleranceType, subject.geometryIds, subject.occurrenceIds, subject.frameKeys, subject.toleranceModifiers] AS key,
  collect(subject) AS alike
WHERE size(alike) > 1
UNWIND tail(alike) AS subject
WITH subject, alike[0] AS first, subject.faceIds AS faces
RETURN subject, subject.pmiName + ' repeats ' + first.pmiName + ' #' + first.stepId + ' on '
    + CASE size(faces) WHEN 1 THEN 'face' ELSE 'faces' END + reduce(text = ' #' + head(faces), face IN faces[1..6] | text + ', #' + face)
    + CASE WHEN size(faces) > 6 THEN ' and ' + (size(faces) - 6) + ' more' ELSE '' END AS message,
  faces, [subject.stepId, first.stepId] AS about
