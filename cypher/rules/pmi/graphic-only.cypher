// id: pmi.graphic-only
// clause: PMI practice, graphic and semantic PMI
// severity: warning
// reason: Other callouts of the file have data behind them, so a receiver will trust the data to be
//   complete. This requirement exists as a picture only, and will drop out of machining and inspection.
// remedy: Make it a semantic dimension, tolerance or datum in the CAD system, and export anew.
// needs: DraughtingModelItemAssociation, DimensionalSize|DimensionalLocation|GeometricTolerance
MATCH (subject:DraughtingCallout|AnnotationOccurrence)
WHERE subject.shownCount = 0 AND (subject.drawnTolerances <> []
  OR any(type IN subject.drawnTypes WHERE type IN ['datum', 'datum target'] OR subject.isAssociated AND type ENDS WITH ' dimension'))
WITH subject.stepModel AS model, collect(subject) AS pictures
WHERE EXISTS { MATCH (other:Subject {stepModel: model})<-[:SHOWS]-() WHERE other.linkKind IN ['dimension', 'tolerance'] }
UNWIND pictures AS subject
RETURN subject, 'it is drawn as ' + head(subject.drawnTolerances + [type IN subject.drawnTypes WHERE type =~ 'datum.*|.* dimension'])
  + ', but is a picture only: no dimension, tolerance or datum stands behind it' AS message
