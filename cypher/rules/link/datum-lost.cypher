// id: link.datum-lost
// clause: AP242 PMI, datum systems
// severity: error
// reason: The tolerance is measured from datums, and one of them is gone. What is left states
//   another requirement than the designer's, or none.
// remedy: Define the datum again in the CAD system, choose it in the tolerance's frame, and export anew.
// when: dangling-reference, missing-value, bounds
MATCH (subject:GeometricToleranceWithDatumReference)-[:DATUM_SYSTEM|CONSTITUENTS|BASE*0..4]->(holder)
WITH DISTINCT subject, holder WHERE holder:Malformed
WITH subject, holder, '#' + holder.stepId AS place, CASE
    WHEN holder = subject THEN 'datum_system'
    WHEN holder:DatumSystem THEN 'constituents'
    WHEN holder:GeneralDatumReference THEN 'base'
    WHEN holder:DatumReference THEN 'referenced_datum'
  END AS attribute
OPTIONAL MATCH (holder)-[reference]->(named) WHERE type(reference) = toUpper(attribute)
WITH subject, place, attribute, named
WHERE attribute IS NOT NULL AND (named IS NULL OR named:Dangling)
RETURN subject, 'has lost a datum: ' + coalesce(attribute + ' of ' + place + ' names #' + named.stepId + ', which is not in the file',
  place + ' has nothing in ' + attribute) AS message
