// id: view_dependent_annotation_representation.wr3
// clause: ISO 10303-46, view_dependent_annotation_representation WR3
// severity: note
// reason: Annotation that belongs to a view is laid out for a view, and has no meaning anywhere
//   else.
// remedy: Move the mapped item or the relationship to a presentation_view, or delete it.
MATCH (subject:ViewDependentAnnotationRepresentation)-[placement:PLACED_IN]->(other)
WHERE NOT other:PresentationView|External|UnknownEntity
INCLUDE name-other
RETURN subject, '#' + placement.via[0] + ' places it in ' + named
  + ', which is not a presentation_view' AS message
