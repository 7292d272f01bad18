// id: table_record_representation.wr1
// clause: ISO 10303-46, table_record_representation WR1
// severity: note
// reason: A row that belongs to no table is never drawn.
// remedy: Map it into a table_representation, or make it rep_2 of a
//   table_representation_relationship.
MATCH (subject:TableRecordRepresentation)
WHERE NOT EXISTS { (subject)<-[:REP_2]-(:RepresentationRelationship) }
  AND NOT EXISTS { (subject)-[:PLACED_IN]->(:TableRepresentation|UnknownEntity) }
RETURN subject, 'no relationship or mapped item puts this row in a table' AS message
