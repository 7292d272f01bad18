// id: product_data_representation_view.wr2
// clause: ISO 10303-46, product_data_representation_view WR2
// severity: note
// reason: A picture of the product is seen only through the view in which it is placed.
// remedy: Place it in a presentation_view, with a mapped item or as rep_2 of a
//   presentation_representation_relationship.
MATCH (subject:ProductDataRepresentationView)
WHERE NOT EXISTS { (subject)-[:PLACED_IN]->(:PresentationView|External|UnknownEntity) }
RETURN subject, 'it is placed in no presentation_view' AS message
