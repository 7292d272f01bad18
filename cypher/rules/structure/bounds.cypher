// id: structure.bounds
// clause: ISO 10303-11, bounds of aggregation types
// severity: warning
// reason: The list has fewer or more members than the schema allows. An empty one is often what is
//   left when its members were deleted.
//   It is a warning on the way of a link or in a subject's value, and a note elsewhere.
// remedy: Add the missing members or remove the extra ones. Delete an instance that has nothing
//   left to hold.
// when: bounds
MATCH (subject:Malformed)
WITH subject, 'bounds' AS fault
INCLUDE structure-fault
