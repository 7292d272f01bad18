// id: draughting_text_literal_with_delineation.wr1
// clause: ISO 10303-504, draughting_text_literal_with_delineation WR1
// severity: note
// reason: A receiving system knows two ways to rule a text.
// remedy: Set delineation to 'underline' or 'overline'.
MATCH (subject:DraughtingTextLiteralWithDelineation)
WHERE NOT subject.delineation IN ['underline', 'overline']
RETURN subject, "its delineation is '" + coalesce(toStringOrNull(subject.delineation), '?')
  + "', not 'underline' or 'overline'" AS message
