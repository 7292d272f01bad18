// id: presentation_representation_relationship.wr2
// clause: ISO 10303-46, presentation_representation_relationship WR2
// severity: note
// reason: A picture of the product and a view's annotation reach a sheet only through a view.
// remedy: Put a presentation_view between the two.
// needs: ProductDataRepresentationView|ViewDependentAnnotationRepresentation
MATCH (subject:PresentationRepresentationRelationship)-[:REP_1]->(area:PresentationArea)
MATCH (subject)-[:REP_2]->(other:ProductDataRepresentationView|ViewDependentAnnotationRepresentation)
INCLUDE name-other
RETURN subject, 'it places ' + named + ' straight on the sheet #' + area.stepId AS message
