// id: view_volume.wr2
// clause: ISO 10303-46, view_volume WR2
// severity: note
// reason: The view window lies in the view plane. If the two distances differ, readers disagree on
//   where the picture is taken.
// remedy: Set the z of the view window's location to view_plane_distance.
MATCH (subject:ViewVolume)-[:VIEW_WINDOW]->(window)-[:PLACEMENT]->()-[:LOCATION]->(point)
WITH subject, window, toFloatOrNull(subject.view_plane_distance) AS distance,
  toFloatOrNull(([] + point.coordinates)[2]) AS z
WHERE distance <> z
RETURN subject, 'its view plane is at ' + distance + ' but its view window #' + window.stepId
  + ' is at z = ' + z AS message
