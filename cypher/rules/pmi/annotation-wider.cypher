// id: pmi.annotation-wider
// clause: PMI practice, graphic and semantic PMI
// severity: warning
// reason: The callout is attached to more faces than the requirement behind it. The others look
//   controlled in the picture, but a program that reads the data will pass them over.
// remedy: Add the missing faces to the dimension, tolerance or datum, or take them off the callout.
// needs: DraughtingModelItemAssociation
MATCH (subject:DraughtingCallout|AnnotationOccurrence)
WHERE 0 < size([face IN subject.drawnFaces WHERE face IN subject.shownFaces]) < size(subject.drawnFaces)
MATCH (subject)-[:SHOWS]->(shown)
WITH subject, shown ORDER BY shown.stepId
WITH subject, collect(shown) AS shown
WHERE any(one IN shown WHERE NOT one:DatumTarget)
WITH subject, shown, COLLECT {
    UNWIND [face IN subject.drawnFaces WHERE NOT face IN subject.shownFaces] AS face RETURN DISTINCT face ORDER BY face
  } AS faces
RETURN subject, substring(reduce(text = '', one IN shown | text + ' and ' + coalesce(nullIf(one.pmiName, ''), replace(one.stepType, '_', ' ')) + ' #' + one.stepId), 5)
    + CASE size(shown) WHEN 1 THEN ' lacks ' ELSE ' lack ' END + CASE size(faces) WHEN 1 THEN 'face' ELSE 'faces' END
    + reduce(text = ' #' + head(faces), face IN faces[1..6] | text + ', #' + face)
    + CASE WHEN size(faces) > 6 THEN ' and ' + (size(faces) - 6) + ' more' ELSE '' END + ', on which the callout is drawn' AS message,
  faces, [one IN shown | one.stepId] AS about
