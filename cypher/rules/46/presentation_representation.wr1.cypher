// id: presentation_representation.wr1
// clause: ISO 10303-46, presentation_representation WR1
// severity: note
// reason: Sheets and views are flat pictures.
// remedy: Give it a geometric_representation_context of 2 dimensions.
MATCH (subject:PresentationRepresentation)-[:CONTEXT_OF_ITEMS]->(context)
WHERE context.coordinate_space_dimension <> 2
RETURN subject, 'its context #' + context.stepId + ' has '
  + coalesce(toStringOrNull(context.coordinate_space_dimension), '?') + ' dimensions, not 2' AS message
