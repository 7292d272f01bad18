// id: pmi.limits-order
// clause: PMI practice, dimensions
// severity: error
// reason: No part lies between limits that are equal or the wrong way round. Often a minus sign was
//   lost on export.
// remedy: Swap the two, or give the lower deviation its sign.
MATCH (subject:DimensionalSize|DimensionalLocation)
WHERE subject.lowerLimit >= subject.upperLimit OR subject.lowerBound >= subject.upperBound
RETURN subject, 'the lower ' + CASE WHEN subject.lowerLimit >= subject.upperLimit THEN 'limit' ELSE 'bound' END
  + ' is not below the upper: ' + subject.valuesText AS message
