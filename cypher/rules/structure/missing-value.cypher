// id: structure.missing-value
// clause: ISO 10303-21, explicit attributes that are not OPTIONAL
// severity: warning
// reason: The attribute is not optional. Most readers take an unset name as empty, but cannot make
//   up a missing reference or number.
// remedy: Give the attribute a value. For a name or a description, write '' in place of $.
// when: missing-value
MATCH (subject:Malformed)
WITH subject, 'missing-value' AS fault
INCLUDE structure-fault
