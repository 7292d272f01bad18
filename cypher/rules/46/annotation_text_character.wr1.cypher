// id: annotation_text_character.wr1
// clause: ISO 10303-46, annotation_text_character WR1
// severity: note
// reason: A character is aligned by the box and baseline that only a character_glyph_symbol has.
// remedy: Map a character_glyph_symbol, or use a text_literal.
MATCH (subject:AnnotationTextCharacter)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:CharacterGlyphSymbol|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'what it maps is ' + named + ', not a character_glyph_symbol' AS message
