// id: pmi.annotation-without-plane
// clause: PMI practice, presentation
// severity: note
// reason: Viewers take an annotation's reading direction from its plane, and some list only those
//   annotations that lie in one.
// remedy: Put the annotation on an annotation plane in the CAD system.
// needs: AnnotationPlane, DraughtingModelItemAssociation
MATCH (subject:DraughtingCallout|AnnotationOccurrence) WHERE subject.inPlane = false
WITH subject.stepModel AS model, collect(subject) AS loose
WHERE EXISTS { (:AnnotationPlane {stepModel: model}) }
UNWIND loose AS subject
RETURN subject, 'it lies in no annotation plane, though the file has some' AS message
