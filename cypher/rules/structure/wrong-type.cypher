// id: structure.wrong-type
// clause: ISO 10303-11, attribute types, redeclared attributes and SELECT types
// severity: warning
// reason: A reader that trusts the schema skips the value or the whole instance.
//   It is a warning on the way of a link or in a subject's value, and a note elsewhere.
// remedy: Give the attribute a value of the type that the message names. If the exporter wrote it,
//   check that FILE_SCHEMA names the protocol that it follows.
// when: wrong-type
MATCH (subject:Malformed)
WITH subject, 'wrong-type' AS fault
INCLUDE structure-fault
