// id: camera_image_3d_with_scale.wr3
// clause: ISO 10303-46, camera_image_3d_with_scale WR3
// severity: note
// reason: Without clipping, the image shows what lies behind the camera or spills out of its box.
// remedy: Set the view volume's front_plane_clipping and view_volume_sides_clipping to .T.
MATCH (subject:CameraImage3dWithScale)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(:CameraModelD3)
  -[:PERSPECTIVE_OF_VOLUME]->(volume)
WITH subject, volume, volume.front_plane_clipping = false AS openFront,
  volume.view_volume_sides_clipping = false AS openSides
WHERE openFront OR openSides
RETURN subject, 'its view volume #' + volume.stepId + ' does not clip at ' + CASE
  WHEN openFront AND openSides THEN 'the front plane or the sides'
  WHEN openFront THEN 'the front plane'
  ELSE 'the sides'
END AS message
