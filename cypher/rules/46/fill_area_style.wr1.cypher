// id: fill_area_style.wr1
// clause: ISO 10303-46, fill_area_style WR1
// severity: note
// reason: An area has one fill colour. Given two, each reader picks its own.
// remedy: Keep one fill_area_style_colour.
MATCH (subject:FillAreaStyle)-[:FILL_STYLES]->(colour:FillAreaStyleColour)
WITH subject, count(colour) AS colours
WHERE colours > 1
RETURN subject, 'it has ' + colours + ' fill colours' AS message
