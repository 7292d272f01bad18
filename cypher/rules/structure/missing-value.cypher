// id: structure.missing-value
// clause: ISO 10303-21, explicit attributes that are not OPTIONAL
// severity: warning
// reason: The attribute is not optional. Most readers take an unset name as empty, but cannot make
//   up a missing reference or number.
//   It is a warning on the way of a link or in a subject's value, and a note elsewhere.
// remedy: Give the attribute a value of the type that the message names.
// when: missing-value
MATCH (subject:Malformed)
WITH subject, 'missing-value' AS fault
INCLUDE structure-fault
