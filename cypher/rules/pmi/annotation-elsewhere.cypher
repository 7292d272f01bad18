// id: pmi.annotation-elsewhere
// clause: PMI practice, graphic and semantic PMI
// severity: warning
// reason: The callout and the requirement behind it lie on different faces. A person who reads the
//   picture and a program that reads the data will work on different features.
// remedy: Find out which faces are meant, attach the other to them in the CAD system, and export anew.
// needs: DraughtingModelItemAssociation
MATCH (subject:DraughtingCallout|AnnotationOccurrence)
WHERE subject.drawnFaces <> [] AND subject.shownFaces <> [] AND none(face IN subject.drawnFaces WHERE face IN subject.shownFaces)
MATCH (subject)-[:SHOWS]->(shown)
WITH subject, shown ORDER BY shown.stepId
WITH subject, collect(shown) AS shown
WHERE any(one IN shown WHERE NOT one:DatumTarget)
WITH subject, shown, [all IN [subject.drawnFaces, subject.shownFaces] |
  COLLECT { UNWIND all AS face RETURN DISTINCT face ORDER BY face }] AS sides
WITH subject, shown, sides, [faces IN sides | CASE size(faces) WHEN 1 THEN 'face' ELSE 'faces' END
  + reduce(text = ' #' + head(faces), face IN faces[1..6] | text + ', #' + face)
  + CASE WHEN size(faces) > 6 THEN ' and ' + (size(faces) - 6) + ' more' ELSE '' END] AS places
RETURN subject, 'the callout is drawn on ' + places[0] + ', but shows'
    + substring(reduce(text = '', one IN shown | text + ' and ' + coalesce(nullIf(one.pmiName, ''), replace(one.stepType, '_', ' ')) + ' #' + one.stepId), 4)
    + ' on ' + places[1] AS message,
  sides[0] AS faces, [one IN shown | one.stepId] AS about
