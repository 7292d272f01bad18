// id: area_dependent_annotation_representation.wr2
// clause: ISO 10303-46, area_dependent_annotation_representation WR2
// severity: note
// reason: Annotation that belongs to a sheet is seen only through the sheet in which it is placed.
// remedy: Place it in a presentation_area, with a mapped item or as rep_2 of a
//   presentation_representation_relationship.
MATCH (subject:AreaDependentAnnotationRepresentation)
WHERE NOT EXISTS { (subject)-[:PLACED_IN]->(:PresentationArea|External|UnknownEntity) }
RETURN subject, 'it is placed in no presentation_area' AS message
