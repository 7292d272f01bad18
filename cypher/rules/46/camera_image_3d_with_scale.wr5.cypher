// id: camera_image_3d_with_scale.wr5
// clause: ISO 10303-46, camera_image_3d_with_scale WR5
// severity: note
// reason: The view's scale is found by dividing by the size of the view window.
// remedy: Give the view volume's view_window a positive size_in_x and size_in_y.
MATCH (subject:CameraImage3dWithScale)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(:CameraModelD3)
  -[:PERSPECTIVE_OF_VOLUME]->()-[:VIEW_WINDOW]->(window)
WHERE window.size_in_x <= 0 OR window.size_in_y <= 0
RETURN subject, 'its view window #' + window.stepId + ' is ' + coalesce(toStringOrNull(window.size_in_x), '?')
  + ' by ' + coalesce(toStringOrNull(window.size_in_y), '?') + ', and both must be above 0' AS message
