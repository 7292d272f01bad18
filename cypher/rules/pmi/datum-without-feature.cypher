// id: pmi.datum-without-feature
// clause: PMI practice, datums
// severity: warning
// reason: A datum is ideal geometry, taken from a real feature or from targets. Programs that plan an
//   inspection look for that feature, and find none.
// remedy: Relate a datum_feature or datum targets to the datum by a shape_aspect_relationship.
MATCH (subject:Datum) WHERE subject.featureCount + subject.targetCount = 0 AND subject.linkStatus <> 'broken'
RETURN subject, 'no datum feature or target establishes ' + subject.pmiName AS message
