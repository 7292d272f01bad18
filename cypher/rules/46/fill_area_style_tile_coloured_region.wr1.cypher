// id: fill_area_style_tile_coloured_region.wr1
// clause: ISO 10303-46, fill_area_style_tile_coloured_region WR1
// severity: note
// reason: An open curve has no inside to colour.
// remedy: Bound the region with a circle, an ellipse, or a B-spline, composite curve or polyline
//   that ends where it starts.
MATCH (subject:FillAreaStyleTileColouredRegion)-[:CLOSED_CURVE]->(other:Curve)
INCLUDE open-curve
INCLUDE name-other
RETURN subject, 'its boundary ' + named + ' is not a closed curve' AS message
