// id: table_representation.wr1
// clause: ISO 10303-46, table_representation WR1
// severity: note
// reason: A reader follows only table relationships to put a table together, and misses a table
//   that is tied in any other way.
// remedy: Write the relationship as a table_representation_relationship.
// needs: RepresentationRelationship
MATCH (subject:TableRepresentation)<-[:REP_1|REP_2]-(other:RepresentationRelationship)
WHERE NOT other:TableRepresentationRelationship|UnknownEntity
INCLUDE name-other
RETURN subject, 'it is related by ' + named
  + ', which is not a table_representation_relationship' AS message
