// id: character_glyph_symbol.wr3
// clause: ISO 10303-46, character_glyph_symbol WR3
// severity: note
// reason: A character is scaled to the text's height by dividing by the height of its box.
// remedy: Give the character_box a positive size_in_y.
// erratum: The published text asks for the type positive_length_measure of a height that is
//   declared a plain length_measure, so no glyph passes. steplink asks that the height be positive.
MATCH (subject:CharacterGlyphSymbol)-[:CHARACTER_BOX]->(box)
WHERE box.size_in_y <= 0
RETURN subject, 'its character box #' + box.stepId + ' has the height ' + box.size_in_y AS message
