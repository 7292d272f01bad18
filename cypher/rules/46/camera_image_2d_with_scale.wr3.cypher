// id: camera_image_2d_with_scale.wr3
// clause: ISO 10303-46, camera_image_2d_with_scale WR3
// severity: note
// reason: Without clipping, what lies outside the view window spills out of the image and over its
//   neighbours.
// remedy: Set the camera's view_window_clipping to .T.
MATCH (subject:CameraImage2dWithScale)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(camera:CameraModelD2)
WHERE camera.view_window_clipping = false
RETURN subject, 'its camera #' + camera.stepId + ' does not clip at the view window' AS message
