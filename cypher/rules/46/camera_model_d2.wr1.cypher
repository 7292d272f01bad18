// id: camera_model_d2.wr1
// clause: ISO 10303-46, camera_model_d2 WR1
// severity: note
// reason: A 2D camera is defined in the coordinates of a 2D space.
// remedy: Move it to a representation whose context has 2 dimensions, or use a camera_model_d3.
MATCH (subject:CameraModelD2)-[:USED_IN]->(representation)-[:CONTEXT_OF_ITEMS]->(context)
WHERE context.coordinate_space_dimension <> 2
RETURN subject, 'it lies in #' + representation.stepId + ', whose space has '
  + coalesce(toStringOrNull(context.coordinate_space_dimension), '?') + ' dimensions, not 2' AS message
