// id: annotation_text.wr1
// clause: ISO 10303-46, annotation_text WR1
// severity: note
// reason: A reader finds the characters of a text only in a text_string_representation.
// remedy: Gather the pieces of text in a text_string_representation and map that.
MATCH (subject:AnnotationText)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:TextStringRepresentation|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it maps is ' + named + ', not a text_string_representation' AS message
