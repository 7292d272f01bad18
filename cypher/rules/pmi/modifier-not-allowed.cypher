// id: pmi.modifier-not-allowed
// clause: PMI practice, geometric tolerances
// severity: warning
// reason: The modifier has no meaning on this tolerance, or contradicts another. Receivers will drop
//   it or apply it, each in its own way.
// remedy: Remove the modifier, or change the tolerance to the type that was meant.
// needs: GeometricToleranceWithModifiers|ModifiedGeometricTolerance|UnequallyDisposedGeometricTolerance
MATCH (subject:GeometricTolerance)
WHERE size(subject.materialModifiers) > CASE WHEN subject.toleranceType =~ 'roundness|cylindricity|.* (profile|runout)' THEN 0 ELSE 1 END
  OR subject:UnequallyDisposedGeometricTolerance AND NOT subject.toleranceType =~ 'position|.* profile'
  OR subject:GeometricToleranceWithMaximumTolerance AND (subject.materialModifiers = []
    OR EXISTS { MATCH (subject)-[:MAXIMUM_UPPER_TOLERANCE]->(maximum) WHERE maximum.baseValue <= subject.baseMagnitude })
OPTIONAL MATCH (subject)-[:MAXIMUM_UPPER_TOLERANCE]->(maximum)
RETURN subject, subject.pmiName + CASE
    WHEN size(subject.materialModifiers) = 2 THEN ' asks for both the maximum and the least material requirement'
    WHEN maximum.baseValue <= subject.baseMagnitude THEN ' may grow to a maximum of ' + maximum.valueText + ', which is no larger'
    WHEN subject:GeometricToleranceWithMaximumTolerance AND subject.materialModifiers = [] THEN ' has a maximum, but no material modifier that would let it grow'
    WHEN subject:UnequallyDisposedGeometricTolerance AND NOT subject.toleranceType ENDS WITH 'profile' THEN ' is unequally disposed, as only a profile or a position can be'
    ELSE ' cannot take the ' + subject.materialModifiers[0] + ' material requirement'
  END AS message
