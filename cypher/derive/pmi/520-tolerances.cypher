// Gives each tolerance its type in words, its magnitude, its modifiers and the form of its zone.
// parallel: yes
MATCH (tolerance:GeometricTolerance)
OPTIONAL MATCH (tolerance)-[:MAGNITUDE]->(magnitude)
WITH tolerance, magnitude,
  toStringList([] + coalesce(tolerance.modifiers, tolerance.modifier, [])) AS modifiers,
  head([type IN split('angularity,circular runout,coaxiality,concentricity,cylindricity,flatness,line profile,parallelism,perpendicularity,position,roundness,straightness,surface profile,symmetry,total runout', ',')
    WHERE tolerance.stepType CONTAINS replace(type, ' ', '_') + '_tolerance']) AS type
SET tolerance += {
  toleranceType: type,
  pmiName: coalesce(type, 'tolerance') + coalesce(' ' + magnitude.valueText, ''),
  magnitudeNumber: toFloatOrNull(magnitude.value_component),
  baseMagnitude: magnitude.baseValue,
  unitKinds: [] + coalesce(magnitude.unitKind, []),
  toleranceModifiers: modifiers,
  materialModifiers: [end IN ['maximum', 'least'] WHERE any(modifier IN modifiers WHERE modifier STARTS WITH end + '_material')],
  zoneForms: [(tolerance)<-[:DEFINING_TOLERANCE]-()-[:FORM]->(form) | coalesce(toLower(trim(toStringOrNull(form.name))), '')]
}
