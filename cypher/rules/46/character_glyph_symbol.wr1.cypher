// id: character_glyph_symbol.wr1
// clause: ISO 10303-46, character_glyph_symbol WR1
// severity: note
// reason: The baseline lies within the character's box, at this fraction of its height.
// remedy: Divide the baseline's height by the height of the character_box.
MATCH (subject:CharacterGlyphSymbol)
WHERE subject.baseline_ratio < 0 OR subject.baseline_ratio > 1
RETURN subject, 'its baseline_ratio is ' + subject.baseline_ratio + ', outside the range from 0 to 1' AS message
