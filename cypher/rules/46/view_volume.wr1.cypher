// id: view_volume.wr1
// clause: ISO 10303-46, view_volume WR1
// severity: note
// reason: The view window is given in the camera's own coordinates, where it faces along z. Some
//   exporters give it in the model's coordinates.
// remedy: Give the placement of the view_window the axis (0,0,1), or use an axis2_placement_2d.
MATCH (subject:ViewVolume)-[:VIEW_WINDOW]->(window)-[:PLACEMENT]->(:Axis2Placement3d)-[:AXIS]->(axis)
WITH subject, window, toFloatList([] + axis.direction_ratios) AS ratios
WITH subject, window, ratios, sqrt(ratios[0] ^ 2 + ratios[1] ^ 2 + ratios[2] ^ 2) AS length
WHERE length > 0 AND ratios[2] / length <> 1
RETURN subject, 'its view window #' + window.stepId + ' faces (' + ratios[0] + ', ' + ratios[1]
  + ', ' + ratios[2] + '), not (0, 0, 1)' AS message
