// id: pmi.magnitude-not-positive
// clause: PMI practice, geometric tolerances
// severity: warning
// reason: No real part fits a zone without width. Zero makes sense only where something else opens
//   the zone, such as a material modifier.
// remedy: Enter the intended value, or add the modifier that was lost.
MATCH (subject:GeometricTolerance)
WHERE subject.magnitudeNumber < 0 OR subject.magnitudeNumber = 0 AND subject.materialModifiers = []
  AND NOT subject:GeometricToleranceWithDefinedUnit AND NOT 'non uniform' IN subject.zoneForms
RETURN subject, subject.pmiName + CASE WHEN subject.magnitudeNumber < 0 THEN ' is negative'
  ELSE ' has no material modifier, so no real part can meet it' END AS message
