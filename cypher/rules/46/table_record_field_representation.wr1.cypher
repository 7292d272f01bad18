// id: table_record_field_representation.wr1
// clause: ISO 10303-46, table_record_field_representation WR1
// severity: note
// reason: A cell that belongs to no row is never drawn.
// remedy: Map it into a table_record_representation, or make it rep_2 of a
//   table_representation_relationship.
MATCH (subject:TableRecordFieldRepresentation)
WHERE NOT EXISTS { (subject)<-[:REP_2]-(:RepresentationRelationship) }
  AND NOT EXISTS { (subject)-[:PLACED_IN]->(:TableRecordRepresentation|UnknownEntity) }
RETURN subject, 'no relationship or mapped item puts this cell in a row' AS message
