// id: camera_image_2d_with_scale.wr1
// clause: ISO 10303-46, camera_image_2d_with_scale WR1
// severity: note
// reason: The scale of this image is worked out from the view window of a 2D camera.
// remedy: Use a camera_model_d2, or write the image as a camera_image_3d_with_scale.
MATCH (subject:CameraImage2dWithScale)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:CameraModelD2|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'its camera is ' + named + ', not a camera_model_d2' AS message
