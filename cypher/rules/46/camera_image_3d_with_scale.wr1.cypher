// id: camera_image_3d_with_scale.wr1
// clause: ISO 10303-46, camera_image_3d_with_scale WR1
// severity: note
// reason: The scale of this image is worked out from the view volume of a 3D camera.
// remedy: Use a camera_model_d3, or write the image as a camera_image_2d_with_scale.
MATCH (subject:CameraImage3dWithScale)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:CameraModelD3|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'its camera is ' + named + ', not a camera_model_d3' AS message
