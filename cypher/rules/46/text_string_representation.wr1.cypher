// id: text_string_representation.wr1
// clause: ISO 10303-46, text_string_representation WR1
// severity: note
// reason: With placements alone, there is no text to draw.
// remedy: Add a text_literal or another piece of text to its items, or delete it.
MATCH (subject:TextStringRepresentation)
WHERE NOT EXISTS {
    (subject)-[:ITEMS]->(:TextLiteral|CompositeText|AnnotationText|AnnotationTextCharacter
      |DefinedCharacterGlyph|External|UnknownEntity)
  }
  AND (subject.items = [] OR EXISTS { (subject)-[:ITEMS]->() })
RETURN subject, 'none of its items is a text or a character' AS message
