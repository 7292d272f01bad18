// id: symbol_element_style.wr2
// clause: ISO 10303-46, symbol_element_style WR2
// severity: note
// reason: The context of a style is chosen where the symbol is placed, not inside the symbol style.
// remedy: Use a plain presentation_style_assignment here, and put the context on the styled item.
MATCH (subject:SymbolElementStyle)-[:STYLE_OF_SYMBOL]->(style:PresentationStyleByContext)
RETURN subject, 'its style #' + style.stepId + ' depends on a context' AS message
