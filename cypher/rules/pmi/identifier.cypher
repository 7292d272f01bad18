// id: pmi.identifier
// clause: PMI practice, identifiers
// severity: warning
// reason: Other systems follow a feature from one revision to the next by its identifier. One that is
//   malformed or used twice makes them lose the feature, or take another for it.
// remedy: Let the exporter assign new identifiers; copying a feature often copies its identifier too.
MATCH (subject:UuidAttribute|IdAttribute) WHERE subject:UuidAttribute OR subject.attribute_value =~ '.*\\S.*'
OPTIONAL MATCH (subject:IdAttribute)-[:IDENTIFIED_ITEM]->(aspect:ShapeAspect)-[:OF_SHAPE]->(shape)
WITH subject, aspect, shape WHERE subject:UuidAttribute OR aspect IS NOT NULL
ORDER BY subject.stepId
WITH subject.stepModel AS model, shape, coalesce(subject.attribute_value, toLower(trim(toStringOrNull(subject.identifier))), '') AS id,
  collect({attribute: subject, owner: coalesce(aspect, subject)}) AS alike
WITH *, shape IS NULL AND NOT id =~ '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}' AS isMalformed
UNWIND [one IN alike WHERE isMalformed OR one.owner <> alike[0].owner] AS one
RETURN one.attribute AS subject, CASE
    WHEN isMalformed THEN "'" + id + "' is not a UUID of 8-4-4-4-12 hexadecimal digits"
    WHEN shape IS NULL THEN 'the UUID ' + id + ' is already given by #' + alike[0].owner.stepId
    ELSE "it gives aspect #" + one.owner.stepId + " the id '" + id + "', which aspect #" + alike[0].owner.stepId + ' has already'
  END AS message
