// id: pmi.annotation-in-no-view
// clause: PMI practice, saved views
// severity: note
// reason: A reader who goes through the saved views, as through the sheets of a drawing, never sees
//   this annotation.
// remedy: Add it to a saved view, or delete it if it is left over.
// needs: CameraModel, DraughtingModel
MATCH (subject:DraughtingCallout|AnnotationOccurrence)
WHERE subject.drawnTypes IS NOT NULL AND NOT EXISTS { (subject)-[:SEEN_IN {saved: true}]->() }
WITH subject.stepModel AS model, collect(subject) AS hidden
WHERE EXISTS { MATCH (other:Subject {stepModel: model})-[:SEEN_IN {saved: true}]->() WHERE other.drawnTypes IS NOT NULL }
UNWIND hidden AS subject
RETURN subject, 'no saved view shows it, though other annotations are in views' AS message
