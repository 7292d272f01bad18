// id: symbol_representation_map.wr1
// clause: ISO 10303-46, symbol_representation_map WR1
// severity: note
// reason: A symbol is positioned and scaled by the symbol_target of an annotation_symbol, which
//   other mapped items lack.
// remedy: Write the mapped item as an annotation_symbol, or give it a plain representation_map.
MATCH (subject:SymbolRepresentationMap)<-[:MAPPING_SOURCE]-(other:MappedItem)
WHERE NOT other:AnnotationSymbol|UnknownEntity
INCLUDE name-other
RETURN subject, 'it is used by ' + named + ', which is not an annotation_symbol' AS message
