// id: table_text_relationship.wr2
// clause: ISO 10303-46, table_text_relationship WR2
// severity: note
// reason: The text is drawn in the cell that it names, so the cell has to be in one of the rows of
//   its table.
// remedy: Name a cell of this table, or add the cell to one of its rows.
MATCH (subject:TableTextRelationship)
WHERE NOT EXISTS { (subject)-[:FIELD|RELATING_ANNOTATION_OCCURRENCE]->(:External|UnknownEntity) }
OPTIONAL MATCH (subject)-[:FIELD]->(field)
OPTIONAL MATCH (subject)-[:RELATING_ANNOTATION_OCCURRENCE]->()-[:ITEM]->()
  -[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(table)
// field_in_table of ISO 10303-46
WITH subject, field,
  [(table)<-[:MAPPED_INTO]-(row:TableRecordRepresentation) | row]
    + [(table)<-[:REP_1]-()-[:REP_2]->(row) | row] AS rows,
  [(field)-[:MAPPED_INTO]->(row) | row]
    + [(field)<-[:REP_2]-(:SymbolRepresentationRelationship)-[:REP_1]->(row) | row] AS rowsWithField
WHERE NOT coalesce(any(row IN rowsWithField WHERE row IN rows), false)
RETURN subject, 'its field '
  + coalesce('#' + field.stepId + ' is in no row of its table', 'is unset') AS message
