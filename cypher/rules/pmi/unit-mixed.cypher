// id: pmi.unit-mixed
// clause: PMI practice, units
// severity: note
// reason: Some receivers read all the numbers of a dimension in the unit of the first, and then get
//   the limits wrong.
// remedy: State the value and its limits in one unit.
MATCH (subject:DimensionalSize|DimensionalLocation) WHERE size(subject.unitKinds) = 1 AND subject.unitSpread > 1.00001
RETURN subject, 'its numbers are in different units: ' + coalesce(subject.valuesText, 'none has a value') AS message
