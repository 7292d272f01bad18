// id: presentation_representation_relationship.wr3
// clause: ISO 10303-46, presentation_representation_relationship WR3
// severity: note
// reason: A view cannot hold a sheet, another view, or a sheet's own annotation.
// remedy: Place rep_2 on a presentation_area, or swap the ends if they are the wrong way round.
// needs: PresentationView
MATCH (subject:PresentationRepresentationRelationship)-[:REP_1]->(view:PresentationView)
MATCH (subject)-[:REP_2]->(other:PresentationArea|PresentationView|AreaDependentAnnotationRepresentation)
INCLUDE name-other
RETURN subject, 'it places ' + named + ' inside the view #' + view.stepId AS message
