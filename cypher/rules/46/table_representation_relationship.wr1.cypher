// id: table_representation_relationship.wr1
// clause: ISO 10303-46, table_representation_relationship WR1
// severity: note
// reason: A row of a table is made of cells.
// remedy: Make rep_2 a table_record_field_representation, or swap the ends if they are the wrong
//   way round.
MATCH (subject:TableRepresentationRelationship)-[:REP_1]->(parent:TableRecordRepresentation)
OPTIONAL MATCH (subject)-[:REP_2]->(other)
WITH subject, parent, other
WHERE other IS NULL OR NOT other:TableRecordFieldRepresentation|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it puts in the row #' + parent.stepId + ' is ' + named
  + ', not a table_record_field_representation' AS message
