// id: draughting_symbol_representation.wr3
// clause: ISO 10303-504, draughting_symbol_representation WR3
// severity: note
// reason: A symbol is placed as a symbol, with a position and a scale.
// remedy: Make the map a symbol_representation_map.
MATCH (subject:DraughtingSymbolRepresentation)<-[:MAPPED_REPRESENTATION]-(map:RepresentationMap)
WHERE NOT map:SymbolRepresentationMap
RETURN subject, 'its map #' + map.stepId + ' is not a symbol_representation_map' AS message
