// id: camera_image.wr1
// clause: ISO 10303-46, camera_image WR1
// severity: note
// reason: A camera image has a place in a coordinate space, which only a geometric representation
//   item can have. Many exporters leave this out, and most readers do without it.
// remedy: Write it as a complex instance that includes GEOMETRIC_REPRESENTATION_ITEM().
MATCH (subject:CameraImage)
WHERE NOT subject:GeometricRepresentationItem|UnknownEntity
RETURN subject, 'it is not also a geometric_representation_item' AS message
