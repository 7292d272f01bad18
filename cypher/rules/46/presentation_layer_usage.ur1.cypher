// id: presentation_layer_usage.ur1
// clause: ISO 10303-46, presentation_layer_usage UR1
// severity: note
// reason: A layer is used in a picture once. Visibility set on one of two usages leaves the other
//   in doubt.
// remedy: Keep one presentation_layer_usage for the layer and the picture.
MATCH (usage:PresentationLayerUsage)-[:ASSIGNMENT]->(layer:!Dangling)
MATCH (usage)-[:PRESENTATION]->(picture:!Dangling)
WITH layer, picture, collect(usage) AS rivals, min(usage.stepId) AS first, max(usage.stepId) AS last
WHERE first < last
UNWIND rivals AS subject
RETURN subject, '#' + CASE subject.stepId WHEN first THEN last ELSE first END
  + ' also uses the layer #' + layer.stepId + ' in #' + picture.stepId AS message
