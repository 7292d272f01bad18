// id: annotation_fill_area.wr1
// clause: ISO 10303-46, annotation_fill_area WR1
// severity: note
// reason: An open boundary has no inside to fill.
// remedy: Bound the area with a circle, an ellipse, or a B-spline, composite curve or polyline that
//   ends where it starts.
MATCH (subject:AnnotationFillArea)-[:USED_IN]->()-[:CONTEXT_OF_ITEMS]->(context)
WHERE context.coordinate_space_dimension <> 3
MATCH (subject)-[:BOUNDARIES]->(other)
INCLUDE open-curve
INCLUDE name-other
RETURN subject, 'its boundary ' + named + ' is not a closed curve' AS message
