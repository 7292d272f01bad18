// id: area_dependent_annotation_representation.wr3
// clause: ISO 10303-46, area_dependent_annotation_representation WR3
// severity: note
// reason: Annotation that belongs to a sheet is laid out for a sheet, and has no meaning anywhere
//   else.
// remedy: Move the mapped item or the relationship to a presentation_area, or delete it.
MATCH (subject:AreaDependentAnnotationRepresentation)-[placement:PLACED_IN]->(other)
WHERE NOT other:PresentationArea|External|UnknownEntity
INCLUDE name-other
RETURN subject, '#' + placement.via[0] + ' places it in ' + named
  + ', which is not a presentation_area' AS message
