// id: structure.attribute-count
// clause: ISO 10303-21, mapping of entity instances
// severity: warning
// reason: Values are matched to attributes by position, so with one too few or too many a reader
//   may take each for another. No bundled edition of the entity has this many.
//   It is a warning on the way of a link or in a subject's value, and a note elsewhere.
// remedy: Write one value for each attribute, with $ for an optional one that has none. If the file
//   follows a schema that is not bundled, pass it with --schema.
// when: attribute-count
MATCH (subject:Malformed)
WITH subject, 'attribute-count' AS fault
INCLUDE structure-fault
