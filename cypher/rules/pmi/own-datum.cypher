// id: pmi.own-datum
// clause: PMI meaning, datums
// severity: warning
// reason: A feature cannot be located or oriented from itself: the tolerance is always met. Either it
//   or the datum is attached to the wrong faces.
// remedy: Attach the tolerance, or the datum, to the faces that are meant.
// needs: Datum, GeometricToleranceWithDatumReference
MATCH (subject:GeometricTolerance)-[:CITES]->(datum)
WHERE subject.faceIds = datum.faceIds AND subject.faceIds <> [] AND subject.occurrenceIds = datum.occurrenceIds
  AND datum.stepId IN subject.singleDatums AND coalesce(datum.targetCount, 0) = 0 AND NOT subject:LineProfileTolerance|SurfaceProfileTolerance
WITH subject, datum, subject.faceIds AS faces
RETURN subject, subject.pmiName + ' is measured from ' + coalesce(datum.pmiName, 'common datum #' + datum.stepId) + ', but lies on that very datum: '
    + CASE size(faces) WHEN 1 THEN 'face' ELSE 'faces' END + reduce(text = ' #' + head(faces), face IN faces[1..6] | text + ', #' + face)
    + CASE WHEN size(faces) > 6 THEN ' and ' + (size(faces) - 6) + ' more' ELSE '' END AS message,
  faces, [subject.stepId, datum.stepId] AS about
