// id: pmi.magnitude-missing
// clause: PMI practice, geometric tolerances
// severity: warning
// reason: The magnitude is the width of the tolerance zone. Without it there is nothing to inspect to.
// remedy: Enter the value in the CAD system as a number, not as text, and export anew.
MATCH (subject:GeometricTolerance) WHERE subject.magnitudeNumber IS NULL AND NOT 'non uniform' IN subject.zoneForms
WITH subject
WHERE NOT EXISTS { (subject)<-[:DEFINING_TOLERANCE]-()<-[:ZONE]-(:NonUniformZoneDefinition) }
  AND NOT EXISTS { (subject)-[:MAGNITUDE]->(:UnknownEntity|External) }
RETURN subject, 'the ' + subject.pmiName + ' has no value' AS message
