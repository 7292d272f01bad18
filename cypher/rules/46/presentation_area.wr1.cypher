// id: presentation_area.wr1
// clause: ISO 10303-46, presentation_area WR1
// severity: note
// reason: A sheet cannot be shown or plotted unless it has one definite size.
// remedy: Give one presentation_size to the area, or to an area_in_set that holds it.
MATCH (subject:PresentationArea)
WITH subject, COUNT { (subject)<-[:UNIT]-(:PresentationSize) } AS sizes
WHERE sizes <> 1 AND NOT EXISTS {
  (subject)<-[:AREA]-(member:AreaInSet) WHERE COUNT { (member)<-[:UNIT]-(:PresentationSize) } = 1
}
RETURN subject, 'it has ' + CASE sizes WHEN 0 THEN 'no size' ELSE sizes + ' sizes' END
  + ' of its own, and no set gives it exactly one' AS message
