// id: symbol_representation_with_blanking_box.wr1
// clause: ISO 10303-46, symbol_representation_with_blanking_box WR1
// severity: note
// reason: The box that hides what lies under a symbol is measured in the symbol's own coordinates.
// remedy: Add the blanking to the items of this representation, or of another in the same context.
MATCH (subject:SymbolRepresentationWithBlankingBox)
OPTIONAL MATCH (subject)-[:BLANKING]->(box)
INCLUDE item-contexts
WHERE NOT coalesce(box:External, false)
  AND NOT EXISTS { (subject)-[:CONTEXT_OF_ITEMS]->(context) WHERE context IN contexts }
RETURN subject, 'its blanking '
  + coalesce('#' + box.stepId + ' lies in no representation of its context', 'is unset') AS message
