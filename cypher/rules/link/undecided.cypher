// id: link.undecided
// clause: ISO 10303-520 and AP242 PMI, associativity
// severity: note
// reason: The way to the geometry passes an unknown entity or leaves the file, so it can be called
//   neither whole nor broken.
// remedy: Give the file's EXPRESS schema with --schema, or check the other file.
// when: undecided
MATCH (subject:Subject {linkStatus: 'undecided'})
INCLUDE dead-end-words
RETURN subject, why AS message
