// id: annotation_occurrence.wr2
// clause: ISO 10303-46, annotation_occurrence WR2
// severity: note
// reason: Annotation belongs to a sheet, a view, a symbol or a draughting model. Held elsewhere, it
//   may be taken for part of the product's shape.
// remedy: Move it to a draughting model, a view or a sheet. A representation that only ties it to a
//   shape aspect can stay as it is.
MATCH (subject:AnnotationOccurrence)-[:USED_IN]->(other)
WHERE NOT other:DraughtingModel|PresentationArea|PresentationView|SymbolRepresentation|UnknownEntity
  |AreaDependentAnnotationRepresentation|ViewDependentAnnotationRepresentation
INCLUDE name-other
RETURN subject, 'it lies in ' + named + ', which is not meant for annotation' AS message
