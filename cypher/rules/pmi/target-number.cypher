// id: pmi.target-number
// clause: PMI practice, datum targets
// severity: warning
// reason: A target is called by its datum's letter and its own number, as in A1. Without a number of
//   its own it cannot be told from the others.
// remedy: Number the targets of each datum 1, 2, 3, and leave the letter out of target_id.
MATCH (subject:DatumTarget)
OPTIONAL MATCH (subject)<-[:RELATING_SHAPE_ASPECT]-(:!DimensionalLocation)-[:RELATED_SHAPE_ASPECT]->(datum:Datum)
WITH DISTINCT subject, datum ORDER BY subject.stepId
WITH coalesce(datum, subject) AS owner, coalesce(toStringOrNull(subject.target_id), '') AS number, collect(subject) AS alike
WITH owner, number, alike, number =~ '0*[1-9][0-9]*' AS isWhole
UNWIND CASE WHEN isWhole THEN tail(alike) ELSE alike END AS subject
RETURN subject, CASE
    WHEN isWhole THEN coalesce(owner.pmiName, 'its datum') + ' already has a target ' + number + ', #' + alike[0].stepId
    ELSE "the target's number is '" + number + "', not a whole number from 1"
  END AS message
