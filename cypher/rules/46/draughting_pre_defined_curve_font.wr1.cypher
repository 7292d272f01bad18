// id: draughting_pre_defined_curve_font.wr1
// clause: ISO 10303-46, draughting_pre_defined_curve_font WR1
// severity: note
// reason: A reader knows a predefined line type by its exact name, and has no pattern for any
//   other.
// remedy: Use 'continuous', 'dashed', 'dotted', 'chain' or 'chain double dash', or spell out the
//   pattern in a curve_style_font.
MATCH (subject:DraughtingPreDefinedCurveFont)
WHERE NOT subject.name IN ['continuous', 'dashed', 'dotted', 'chain', 'chain double dash']
RETURN subject, "its name '" + coalesce(toStringOrNull(subject.name), '?')
  + "' is not one of the five predefined line types" AS message
