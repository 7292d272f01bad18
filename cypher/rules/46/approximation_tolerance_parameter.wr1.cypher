// id: approximation_tolerance_parameter.wr1
// clause: ISO 10303-46, approximation_tolerance_parameter WR1
// severity: note
// reason: With two step sizes for curves, or two for surfaces, a reader cannot tell how finely to
//   draw.
// remedy: Give at most one curve_tolerance_parameter and one surface_tolerance_parameter.
// erratum: The published text joins its two allowed cases with XOR, which rejects a set of one
//   member because it meets both. steplink accepts either case.
MATCH (subject:ApproximationToleranceParameter)
WITH subject, [] + subject.tolerancesType AS types
WHERE types[0] = types[1]
RETURN subject, 'two of its tolerances are a ' + types[0] AS message
