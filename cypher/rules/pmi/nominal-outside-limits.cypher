// id: pmi.nominal-outside-limits
// clause: PMI practice, dimensions
// severity: note
// reason: A part made to the nominal value would be rejected. A fit can mean that; otherwise the value
//   or the limits are left from an earlier revision.
// remedy: If it is no fit, bring the limits and the nominal value into line.
MATCH (subject:DimensionalSize|DimensionalLocation)
WHERE subject.lowerLimit < subject.upperLimit AND NOT subject.lowerLimit - 1e-6 <= subject.nominalValue <= subject.upperLimit + 1e-6
RETURN subject, 'the nominal value lies outside the limits: ' + subject.valuesText AS message
