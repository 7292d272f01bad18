// id: camera_image_3d_with_scale.wr6
// clause: ISO 10303-46, camera_image_3d_with_scale WR6
// severity: note
// reason: The image lies on a flat sheet, even though its camera looks at a 3D model.
// remedy: Place the planar_box that is the mapping_target with an axis2_placement_2d.
MATCH (subject:CameraImage3dWithScale)
WHERE NOT EXISTS { (subject)-[:MAPPING_TARGET]->(:External|UnknownEntity) }
OPTIONAL MATCH (subject)-[:MAPPING_TARGET]->(:PlanarBox)-[:PLACEMENT]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:(Axis2Placement2d&!Axis2Placement3d)|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'the placement of its box is ' + named + ', not an axis2_placement_2d' AS message
