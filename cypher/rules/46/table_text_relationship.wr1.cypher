// id: table_text_relationship.wr1
// clause: ISO 10303-46, table_text_relationship WR1
// severity: note
// reason: Text can be tied to a cell only if the file spells out the rows and cells of the table.
// remedy: Make the item of the relating occurrence an annotation_table.
MATCH (subject:TableTextRelationship)
OPTIONAL MATCH (subject)-[:RELATING_ANNOTATION_OCCURRENCE]->()-[:ITEM]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:AnnotationTable|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'its table is ' + named + ', not an annotation_table' AS message
