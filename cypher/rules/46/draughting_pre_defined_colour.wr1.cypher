// id: draughting_pre_defined_colour.wr1
// clause: ISO 10303-46, draughting_pre_defined_colour WR1
// severity: note
// reason: A reader knows a predefined colour by its exact name, and has no value for any other.
// remedy: Use 'black', 'white', 'red', 'green', 'blue', 'yellow', 'magenta' or 'cyan', or write a
//   colour_rgb.
MATCH (subject:DraughtingPreDefinedColour)
WHERE NOT subject.name IN ['black', 'white', 'red', 'green', 'blue', 'yellow', 'magenta', 'cyan']
RETURN subject, "its name '" + coalesce(toStringOrNull(subject.name), '?')
  + "' is not one of the eight predefined colours" AS message
