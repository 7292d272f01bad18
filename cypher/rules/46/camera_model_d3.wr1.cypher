// id: camera_model_d3.wr1
// clause: ISO 10303-46, camera_model_d3 WR1
// severity: note
// reason: A 3D camera is defined in the coordinates of a 3D space.
// remedy: Move it to a representation whose context has 3 dimensions, or use a camera_model_d2.
MATCH (subject:CameraModelD3)-[:USED_IN]->(representation)-[:CONTEXT_OF_ITEMS]->(context)
WHERE context.coordinate_space_dimension <> 3
RETURN subject, 'it lies in #' + representation.stepId + ', whose space has '
  + coalesce(toStringOrNull(context.coordinate_space_dimension), '?') + ' dimensions, not 3' AS message
