// id: symbol_representation_rule.wr1
// clause: ISO 10303-46, symbol_representation_rule WR1
// severity: note
// reason: Symbols are nested by a relationship of their own, which a reader looks for when it draws
//   one.
// remedy: Make the relationship a symbol_representation_relationship, or place the symbol with an
//   annotation_symbol.
// needs: SymbolRepresentation
MATCH (subject:PresentationRepresentationRelationship)-[:REP_1|REP_2]->(symbol:SymbolRepresentation)
WHERE NOT subject:SymbolRepresentationRelationship|UnknownEntity
RETURN subject, 'it relates the symbol #' + symbol.stepId
  + ' but is not a symbol_representation_relationship' AS message
