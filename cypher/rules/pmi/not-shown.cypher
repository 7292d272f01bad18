// id: pmi.not-shown
// clause: PMI practice, graphic and semantic PMI
// severity: warning
// reason: The file draws its other requirements, but not this one. A program will apply it, and the
//   person who approves the model will not have seen it.
// remedy: Show it in the CAD system and export anew, or delete it if it is left over.
// needs: DraughtingModelItemAssociation
MATCH (subject:DimensionalSize|DimensionalLocation|GeometricTolerance) WHERE NOT EXISTS { (subject)<-[:SHOWS]-() }
WITH DISTINCT subject.stepModel AS model
MATCH (subject:Subject {stepModel: model}) WHERE subject:DimensionalSize|DimensionalLocation|GeometricTolerance
// One callout serves both rows of a composite frame, and all the copies of a size in a pattern.
WITH model, CASE WHEN subject:DimensionalSize THEN [subject.pmiName, subject.valuesText] ELSE subject END AS key,
  collect(subject) AS copies, max(EXISTS { (subject)<-[:SHOWS]-() }) AS isShown
WITH model, max(isShown) AS linksGraphics, collect(CASE WHEN NOT isShown THEN copies END) AS unseen
WHERE linksGraphics
UNWIND unseen AS copies
UNWIND copies AS subject
WITH subject WHERE NOT EXISTS {
  MATCH (subject)<-[:RELATING_GEOMETRIC_TOLERANCE|RELATED_GEOMETRIC_TOLERANCE]-(pair)-->()<-[:SHOWS]-()
  WHERE pair.name =~ '(?i) *composite *'
}
RETURN subject, 'no annotation shows it, though the file draws other dimensions or tolerances' AS message
