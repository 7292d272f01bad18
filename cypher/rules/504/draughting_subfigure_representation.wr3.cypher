// id: draughting_subfigure_representation.wr3
// clause: ISO 10303-504, draughting_subfigure_representation WR3
// severity: note
// reason: A subfigure is drawn in coordinates of its own, so that it can be placed anywhere.
// remedy: Give the subfigure a representation context that nothing else uses.
MATCH (subject:DraughtingSubfigureRepresentation)-[:CONTEXT_OF_ITEMS]->(context:RepresentationContext)
WITH subject, context, COUNT { (context)<-[:CONTEXT_OF_ITEMS]-() } AS users
WHERE users > 1
RETURN subject, 'its context #' + context.stepId + ' is shared by ' + users + ' representations' AS message
