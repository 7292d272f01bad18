// id: camera_model.wr1
// clause: ISO 10303-46, camera_model WR1
// severity: note
// reason: In this part a camera serves to project a picture. Saved views in 3D annotation often use
//   one without that, and readers accept them.
// remedy: Make it the mapping_origin of a camera_usage, or delete it if nothing needs it.
MATCH (subject:CameraModel)
WHERE NOT EXISTS { (subject)<-[:MAPPING_ORIGIN|TRANSFORM_ITEM_1]-() }
RETURN subject, 'no representation map or transformation starts from it' AS message
