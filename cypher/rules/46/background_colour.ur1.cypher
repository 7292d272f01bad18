// id: background_colour.ur1
// clause: ISO 10303-46, background_colour UR1
// severity: note
// reason: A sheet or a view has one background. Given two, each reader picks its own.
// remedy: Keep one background_colour for the sheet or view.
MATCH (background:BackgroundColour)-[:PRESENTATION]->(owner:!Dangling)
WITH owner, collect(background) AS rivals, min(background.stepId) AS first, max(background.stepId) AS last
WHERE first < last
UNWIND rivals AS subject
RETURN subject, '#' + CASE subject.stepId WHEN first THEN last ELSE first END
  + ' also gives a background to #' + owner.stepId AS message
