// id: character_glyph_symbol.wr2
// clause: ISO 10303-46, character_glyph_symbol WR2
// severity: note
// reason: A character's box is measured in the same coordinates as its strokes.
// remedy: Add the character_box to the items of this representation, or of another in the same
//   context.
MATCH (subject:CharacterGlyphSymbol)
OPTIONAL MATCH (subject)-[:CHARACTER_BOX]->(box)
INCLUDE item-contexts
WHERE NOT coalesce(box:External, false)
  AND NOT EXISTS { (subject)-[:CONTEXT_OF_ITEMS]->(context) WHERE context IN contexts }
RETURN subject, 'its character_box '
  + coalesce('#' + box.stepId + ' lies in no representation of its context', 'is unset') AS message
