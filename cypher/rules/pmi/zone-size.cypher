// id: pmi.zone-size
// clause: PMI practice, tolerance zones
// severity: error
// reason: A projected zone, and a tolerance for each unit of length or area, apply over a stated size.
//   Without that size they apply to nothing.
// remedy: Enter the projected length or the size of the unit in the CAD system.
MATCH (holder:ProjectedZoneDefinition|GeometricToleranceWithDefinedUnit)
UNWIND CASE
    WHEN holder:ProjectedZoneDefinition THEN ['PROJECTED_LENGTH']
    WHEN holder.area_type = 'rectangular' THEN ['UNIT_SIZE', 'SECOND_UNIT_SIZE']
    ELSE ['UNIT_SIZE']
  END AS attribute
OPTIONAL MATCH (holder)-[reference]->(size) WHERE type(reference) = attribute
WITH holder, attribute, size WHERE coalesce(toFloatOrNull(size.value_component), 0) <= 0
MATCH (holder)-[:ZONE|DEFINING_TOLERANCE*0..2]->(subject:GeometricTolerance)
RETURN subject, 'the ' + toLower(replace(attribute, '_', ' ')) + ' of ' + subject.pmiName + ' is ' + coalesce(size.valueText, 'not given') AS message
