// id: presentation_representation.wr2
// clause: ISO 10303-46, presentation_representation WR2
// severity: note
// reason: Only a sheet stands by itself. A view or a layer of annotation that is placed nowhere is
//   never seen.
// remedy: Place it on a sheet or in a view, with a mapped item or a
//   presentation_representation_relationship.
MATCH (subject:PresentationRepresentation)
WHERE NOT subject:PresentationArea|UnknownEntity
  AND NOT EXISTS { (subject)-[:PLACED_IN]->(:PresentationRepresentation|External|UnknownEntity) }
RETURN subject, 'it is placed on no sheet and in no other picture' AS message
