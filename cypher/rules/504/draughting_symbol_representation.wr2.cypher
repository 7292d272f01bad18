// id: draughting_symbol_representation.wr2
// clause: ISO 10303-504, draughting_symbol_representation WR2
// severity: note
// reason: A subfigure may hold symbols, but a symbol is a single sign and holds no subfigure.
// remedy: Copy the subfigure's elements into the symbol, or make the symbol a subfigure.
// needs: AnnotationSubfigureOccurrence
MATCH (subject:DraughtingSymbolRepresentation)-[:ITEMS]->(item:AnnotationSubfigureOccurrence)
RETURN subject, 'it holds the subfigure occurrence #' + item.stepId AS message
