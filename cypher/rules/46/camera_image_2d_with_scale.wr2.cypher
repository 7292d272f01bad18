// id: camera_image_2d_with_scale.wr2
// clause: ISO 10303-46, camera_image_2d_with_scale WR2
// severity: note
// reason: A view has one scale only if its box on the sheet has the proportions of the window that
//   the camera sees. The standard asks for exact equality.
// remedy: Make the box's width and height the same multiple of the view window's.
MATCH (subject:CameraImage2dWithScale)-[:MAPPING_SOURCE]->()-[:MAPPING_ORIGIN]->(:CameraModelD2)
  -[:VIEW_WINDOW]->(window)
MATCH (subject)-[:MAPPING_TARGET]->(box)
INCLUDE unlike-proportions
