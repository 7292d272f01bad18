// id: pmi.datums-coincide
// clause: PMI meaning, datums
// severity: warning
// reason: Two letters for one feature are seldom meant. More often one datum has slipped onto the
//   other's face, and every frame that cites it sets the part up wrongly.
// remedy: Attach the datum to its own feature, or use one letter throughout.
MATCH (subject:Datum) WHERE subject.faceIds <> [] AND subject.targetCount = 0
WITH subject ORDER BY subject.stepId
WITH [subject.stepModel, subject.geometryIds, subject.occurrenceIds] AS key, collect(subject) AS alike
WHERE size(alike) > 1
UNWIND [datum IN alike WHERE datum.pmiName <> alike[0].pmiName] AS subject
WITH subject, alike[0] AS first, subject.faceIds AS faces
RETURN subject, subject.pmiName + ' and ' + first.pmiName + ' #' + first.stepId + ' are both on '
    + CASE size(faces) WHEN 1 THEN 'face' ELSE 'faces' END + reduce(text = ' #' + head(faces), face IN faces[1..6] | text + ', #' + face)
    + CASE WHEN size(faces) > 6 THEN ' and ' + (size(faces) - 6) + ' more' ELSE '' END AS message,
  faces, [subject.stepId, first.stepId] AS about
