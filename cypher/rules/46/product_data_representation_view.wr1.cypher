// id: product_data_representation_view.wr1
// clause: ISO 10303-46, product_data_representation_view WR1
// severity: note
// reason: With placements alone and no camera image, there is nothing to draw.
// remedy: Add a camera_image to its items, or delete it.
MATCH (subject:ProductDataRepresentationView)
WHERE NOT EXISTS { (subject)-[:ITEMS]->(:CameraImage|External|UnknownEntity) }
  AND (subject.items = [] OR EXISTS { (subject)-[:ITEMS]->() })
RETURN subject, 'none of its items is a camera_image' AS message
