// id: table_representation_relationship.wr3
// clause: ISO 10303-46, table_representation_relationship WR3
// severity: note
// reason: A cell of a table divides only into smaller cells.
// remedy: Make rep_2 a table_record_field_representation, or swap the ends if they are the wrong
//   way round.
MATCH (subject:TableRepresentationRelationship)-[:REP_1]->(parent:TableRecordFieldRepresentation)
OPTIONAL MATCH (subject)-[:REP_2]->(other)
WITH subject, parent, other
WHERE other IS NULL OR NOT other:TableRecordFieldRepresentation|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it puts in the cell #' + parent.stepId + ' is ' + named
  + ', not a table_record_field_representation' AS message
