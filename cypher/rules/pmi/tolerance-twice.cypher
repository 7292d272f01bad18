// id: pmi.tolerance-twice
// clause: PMI practice, dimensions
// severity: warning
// reason: A dimension has one permitted range. Given two, receivers differ in which they take.
// remedy: Keep either the limits or one plus/minus tolerance.
// needs: ToleranceValue
MATCH (subject:DimensionalSize|DimensionalLocation)
WHERE size([type IN subject.rangeTypes WHERE type = 'tolerance_value']) > CASE WHEN subject.lowerLimit + subject.upperLimit IS NULL THEN 1 ELSE 0 END
RETURN subject, 'it is toleranced twice' + coalesce(': ' + subject.valuesText, '') AS message
