// id: character_glyph_symbol_outline.wr1
// clause: ISO 10303-46, character_glyph_symbol_outline WR1
// severity: note
// reason: An outline takes its coordinate space from being one of the character's items.
// remedy: Add the outline to the items of the glyph.
MATCH (subject:CharacterGlyphSymbolOutline)-[:OUTLINES]->(outline)
WHERE NOT EXISTS { (subject)-[:ITEMS]->(outline) }
RETURN subject, 'its outline #' + outline.stepId + ' is not among its items' AS message
