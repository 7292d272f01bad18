// id: draughting_symbol_representation.wr4
// clause: ISO 10303-504, draughting_symbol_representation WR4
// severity: note
// reason: A symbol is drawn in coordinates of its own, so that it can be placed anywhere.
// remedy: Give the symbol a representation context that nothing else uses.
MATCH (subject:DraughtingSymbolRepresentation)-[:CONTEXT_OF_ITEMS]->(context:RepresentationContext)
WITH subject, context, COUNT { (context)<-[:CONTEXT_OF_ITEMS]-() } AS users
WHERE users > 1
RETURN subject, 'its context #' + context.stepId + ' is shared by ' + users + ' representations' AS message
