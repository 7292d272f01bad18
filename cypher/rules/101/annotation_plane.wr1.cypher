// id: annotation_plane.wr1
// clause: ISO 10303-101, annotation_plane WR1
// severity: warning
// reason: An annotation plane places flat annotation in space, which means nothing in a flat
//   representation.
// remedy: Move the plane to a draughting model whose context has three dimensions.
MATCH (subject:AnnotationPlane)-[:USED_IN]->(holder)-[:CONTEXT_OF_ITEMS]->(context)
WHERE context.coordinate_space_dimension <> 3
RETURN subject, 'it lies in #' + holder.stepId + ', whose dimension count is '
  + coalesce(toStringOrNull(context.coordinate_space_dimension), '?') + ', not 3' AS message
