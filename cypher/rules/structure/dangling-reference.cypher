// id: structure.dangling-reference
// clause: ISO 10303-21, entity instance names
// severity: warning
// reason: The instance refers to one that the file does not hold, so a reader drops it or guesses.
// remedy: Export the file again. If it was edited or cut short, restore the missing instance or
//   remove the references to it.
// when: dangling-reference
MATCH (subject:Malformed)
WITH subject, 'dangling-reference' AS fault
INCLUDE structure-fault
