// id: annotation_plane.wr3
// clause: ISO 10303-101, annotation_plane WR3
// severity: warning
// reason: A box is drawn as an outline and an unbounded plane as a fill, so each needs its own kind
//   of style. 3D PMI never draws its planes and exporters leave the style null, so a wrong style
//   is a note.
// remedy: Style a plane with a fill_area_style, and a planar_box with a curve_style.
MATCH (subject:AnnotationPlane)
OPTIONAL MATCH (subject)-[:ITEM]->(item)
OPTIONAL MATCH (subject)-[:STYLES {index: 0}]->()-[:STYLES {index: 0}]->(style)
WITH subject, item, style
WHERE NOT coalesce((item:PlanarBox AND style:CurveStyle) OR (item:Plane AND style:FillAreaStyle)
  OR item:External|UnknownEntity OR style:External|UnknownEntity, false)
WITH subject, item,
  coalesce('#' + style.stepId + ' (' + coalesce(style.stepType, 'not in the file') + ')', 'null or unset') AS first
RETURN subject, CASE
  WHEN item:Plane THEN 'the style of its plane is ' + first + ', not a fill_area_style'
  WHEN item:PlanarBox THEN 'the style of its box is ' + first + ', not a curve_style'
  ELSE coalesce('its item #' + item.stepId, 'its item') + ' is neither a plane nor a planar_box'
END AS message,
  CASE WHEN item:Plane|PlanarBox THEN 'note' END AS severity,
  CASE WHEN item:Plane|PlanarBox THEN null ELSE 'Give the annotation plane a plane or a planar_box as its item.' END AS remedy
