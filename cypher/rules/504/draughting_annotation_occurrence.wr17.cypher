// id: draughting_annotation_occurrence.wr17
// clause: ISO 10303-504, draughting_annotation_occurrence WR17
// severity: note
// reason: A fill on a drawing repeats at most one tile.
// remedy: Keep one fill_area_style_tiles with one tile, and draw the whole pattern in that tile's
//   symbol.
// needs: FillAreaStyleTiles
MATCH (subject:DraughtingAnnotationOccurrence)-[:STYLES]->()-[:STYLES {index: 0}]->(style:FillAreaStyle)
  -[:FILL_STYLES]->(tiling:FillAreaStyleTiles)
WITH subject, style, tiling, COUNT { (tiling)-[:TILES]->() } AS tiles,
  COUNT { (style)-[:FILL_STYLES]->(:FillAreaStyleTiles) } AS tilings
WHERE tilings > 1 OR tiles > 1 OR tiling.tiles = []
RETURN subject, CASE tilings
  WHEN 1 THEN 'its tiling #' + tiling.stepId + ' has ' + tiles + ' tiles, not one'
  ELSE 'its fill style #' + style.stepId + ' has ' + tilings + ' tilings, more than one'
END AS message
