// id: draughting_pre_defined_text_font.wr1
// clause: ISO 10303-46, draughting_pre_defined_text_font WR1
// severity: note
// reason: The only fonts that every reader is expected to have are the lettering of ISO 3098.
// remedy: Use a name such as 'ISO 3098-1 font A', or write any other font as an
//   externally_defined_text_font.
MATCH (subject:DraughtingPreDefinedTextFont)
WHERE NOT subject.name STARTS WITH 'ISO 3098'
RETURN subject, "its name '" + subject.name + "' does not start with 'ISO 3098'" AS message
