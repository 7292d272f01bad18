// id: surface_style_parameter_line.wr1
// clause: ISO 10303-46, surface_style_parameter_line WR1
// severity: note
// reason: A surface has one number of parameter lines in each direction.
// remedy: Give at most one u_direction_count and one v_direction_count.
// erratum: The published text joins its two allowed cases with XOR, which rejects a set of one
//   member because it meets both. steplink accepts either case.
MATCH (subject:SurfaceStyleParameterLine)
WITH subject, [] + subject.direction_countsType AS types
WHERE types[0] = types[1]
RETURN subject, 'two of its direction_counts are a ' + types[0] AS message
