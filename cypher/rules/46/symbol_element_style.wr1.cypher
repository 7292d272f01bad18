// id: symbol_element_style.wr1
// clause: ISO 10303-46, symbol_element_style WR1
// severity: note
// reason: This style says how a symbol's curves, texts and fills look. Another symbol style inside
//   it only passes the question on.
// remedy: Replace the inner symbol_style with curve, text or fill styles.
MATCH (subject:SymbolElementStyle)-[:STYLE_OF_SYMBOL]->()-[:STYLES]->(style:SymbolStyle)
RETURN subject, 'its styles include the symbol style #' + style.stepId AS message
