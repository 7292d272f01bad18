// id: annotation_table.wr1
// clause: ISO 10303-46, annotation_table WR1
// severity: note
// reason: A reader finds the rows and cells of a table only in a table_representation.
// remedy: Map a table_representation, or write it as a plain annotation_symbol.
MATCH (subject:AnnotationTable)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:TableRepresentation|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it maps is ' + named + ', not a table_representation' AS message
