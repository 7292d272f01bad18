// id: presentation_size.ur1
// clause: ISO 10303-46, presentation_size UR1
// severity: note
// reason: A sheet or a view has one size. Given two, each reader picks its own.
// remedy: Keep one presentation_size for the sheet, view or area_in_set.
MATCH (size:PresentationSize)-[:UNIT]->(owner:!Dangling)
WITH owner, collect(size) AS rivals, min(size.stepId) AS first, max(size.stepId) AS last
WHERE first < last
UNWIND rivals AS subject
RETURN subject, '#' + CASE subject.stepId WHEN first THEN last ELSE first END
  + ' also gives a size to #' + owner.stepId AS message
