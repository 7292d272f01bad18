// id: character_glyph_symbol_stroke.wr1
// clause: ISO 10303-46, character_glyph_symbol_stroke WR1
// severity: note
// reason: A stroke takes its coordinate space from being one of the character's items.
// remedy: Add the stroke to the items of the glyph.
MATCH (subject:CharacterGlyphSymbolStroke)-[:STROKES]->(stroke)
WHERE NOT EXISTS { (subject)-[:ITEMS]->(stroke) }
RETURN subject, 'its stroke #' + stroke.stepId + ' is not among its items' AS message
