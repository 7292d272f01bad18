// id: pmi.annotation-type
// clause: PMI practice, graphic and semantic PMI
// severity: note
// reason: The picture is named as one type of tolerance and the data is of another. Either the callout
//   is tied to the wrong tolerance, or the exporter misnamed it.
// remedy: Compare the symbol in the picture with the tolerance, and correct the one that is wrong.
// needs: DraughtingModelItemAssociation, GeometricTolerance
MATCH (subject:DraughtingCallout|AnnotationOccurrence)
WHERE subject.drawnTolerances <> [] AND subject.shownTolerances <> [] AND none(drawn IN subject.drawnTolerances
  WHERE any(shown IN subject.shownTolerances WHERE drawn = shown OR drawn + shown =~ '(coaxiality|concentricity){2}'))
MATCH (subject)-[:SHOWS]->(shown) WHERE shown.toleranceType IS NOT NULL
RETURN subject, 'it is drawn as ' + head(subject.drawnTolerances) + ', but shows ' + shown.pmiName + ' #' + shown.stepId AS message,
  [shown.stepId] AS about
