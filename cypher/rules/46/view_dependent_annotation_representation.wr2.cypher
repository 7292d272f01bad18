// id: view_dependent_annotation_representation.wr2
// clause: ISO 10303-46, view_dependent_annotation_representation WR2
// severity: note
// reason: Annotation that belongs to a view is seen only through the view in which it is placed.
// remedy: Place it in a presentation_view, with a mapped item or as rep_2 of a
//   presentation_representation_relationship.
MATCH (subject:ViewDependentAnnotationRepresentation)
WHERE NOT EXISTS { (subject)-[:PLACED_IN]->(:PresentationView|External|UnknownEntity) }
RETURN subject, 'it is placed in no presentation_view' AS message
