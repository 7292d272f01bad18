// id: annotation_plane.wr2
// clause: ISO 10303-101, annotation_plane WR2
// severity: warning
// reason: A box that serves as an annotation plane needs a position and a normal in space.
// remedy: Place the planar_box with an axis2_placement_3d.
// needs: PlanarBox
MATCH (subject:AnnotationPlane)-[:ITEM]->(box:PlanarBox)
OPTIONAL MATCH (box)-[:PLACEMENT]->(placement)
WITH subject, box, placement
WHERE placement IS NULL OR NOT placement:Axis2Placement3d|External|UnknownEntity
RETURN subject, 'the placement of its box #' + box.stepId + ' is '
  + coalesce('#' + placement.stepId + ' (' + coalesce(placement.stepType, 'not in the file') + ')', 'unset')
  + ', not an axis2_placement_3d' AS message
