// id: pmi.feature-without-datum
// clause: PMI practice, datums
// severity: warning
// reason: The letter belongs to the datum, so a feature or target without one cannot be cited. Its
//   datum may have been deleted.
// remedy: Relate it to its datum by a shape_aspect_relationship, or delete it.
MATCH (subject:DatumFeature|DatumTarget)
WHERE NOT EXISTS { (subject)<-[:RELATING_SHAPE_ASPECT]-(:!DimensionalLocation)-[:RELATED_SHAPE_ASPECT]->(:Datum|DatumTarget) }
RETURN subject, 'the datum ' + CASE WHEN subject:DatumTarget THEN 'target' ELSE 'feature' END + ' belongs to no datum' AS message
