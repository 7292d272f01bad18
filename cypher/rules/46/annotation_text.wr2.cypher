// id: annotation_text.wr2
// clause: ISO 10303-46, annotation_text WR2
// severity: note
// reason: A placed text has a place in a coordinate space, which only a geometric representation
//   item can have. Many exporters leave this out, and most readers do without it.
// remedy: Write it as a complex instance that includes GEOMETRIC_REPRESENTATION_ITEM().
MATCH (subject:AnnotationText)
WHERE NOT subject:GeometricRepresentationItem|UnknownEntity
RETURN subject, 'it is not also a geometric_representation_item' AS message
