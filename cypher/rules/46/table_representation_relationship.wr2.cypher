// id: table_representation_relationship.wr2
// clause: ISO 10303-46, table_representation_relationship WR2
// severity: note
// reason: A table is made of rows.
// remedy: Make rep_2 a table_record_representation, or swap the ends if they are the wrong way
//   round.
MATCH (subject:TableRepresentationRelationship)-[:REP_1]->(parent:TableRepresentation)
OPTIONAL MATCH (subject)-[:REP_2]->(other)
WITH subject, parent, other
WHERE other IS NULL OR NOT other:TableRecordRepresentation|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it puts in the table #' + parent.stepId + ' is ' + named
  + ', not a table_record_representation' AS message
