// id: camera_image_3d_with_scale.wr4
// clause: ISO 10303-46, camera_image_3d_with_scale WR4
// severity: note
// reason: A box with no width or height, or a negative one, gives the view no usable scale.
// remedy: Give the planar_box that is the mapping_target a positive size_in_x and size_in_y.
MATCH (subject:CameraImage3dWithScale)-[:MAPPING_TARGET]->(box:PlanarExtent)
WHERE box.size_in_x <= 0 OR box.size_in_y <= 0
RETURN subject, 'its box #' + box.stepId + ' is ' + coalesce(toStringOrNull(box.size_in_x), '?')
  + ' by ' + coalesce(toStringOrNull(box.size_in_y), '?') + ', and both must be above 0' AS message
