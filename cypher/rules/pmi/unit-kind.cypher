// id: pmi.unit-kind
// clause: PMI practice, units
// severity: error
// reason: An angle in millimetres, or a length in degrees, cannot be converted. A receiver will refuse
//   the value or read it in a unit of its own choice.
// remedy: Point the measure's unit_component at the right unit. This is usually the exporter's fault.
MATCH (subject:DimensionalSize|DimensionalLocation|GeometricTolerance)
WHERE any(kind IN subject.unitKinds WHERE kind <> CASE WHEN subject:AngularSize|AngularLocation THEN 'angle' ELSE 'length' END)
RETURN subject, 'it needs a unit of ' + CASE WHEN subject:AngularSize|AngularLocation THEN 'angle' ELSE 'length' END
  + ', but states ' + coalesce(subject.valuesText, subject.pmiName) AS message
