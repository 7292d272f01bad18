// id: camera_usage.wr1
// clause: ISO 10303-46, camera_usage WR1
// severity: note
// reason: A camera looks at a model. A sheet or a view is already a picture, and is placed, not
//   projected.
// remedy: Map the shape or the draughting model. Place a view with a plain representation_map.
// needs: PresentationRepresentation
MATCH (subject:CameraUsage)-[:MAPPED_REPRESENTATION]->(other:PresentationRepresentation)
INCLUDE name-other
RETURN subject, 'its camera looks at ' + named + ', which is itself a picture' AS message
