// id: presentation_representation_relationship.wr4
// clause: ISO 10303-46, presentation_representation_relationship WR4
// severity: note
// reason: This relationship places a view only on a sheet, and on a sheet only a view.
// remedy: Relate a presentation_area as rep_1 to a presentation_view as rep_2. Put anything else on
//   a sheet with a mapped item.
MATCH (subject:PresentationRepresentationRelationship)
WHERE NOT EXISTS { (subject)-[:REP_1|REP_2]->(:External|UnknownEntity) }
OPTIONAL MATCH (subject)-[:REP_1]->(parent)
OPTIONAL MATCH (subject)-[:REP_2]->(child)
WITH subject, parent, child, coalesce(parent:PresentationArea, false) AS onSheet
WHERE onSheet XOR coalesce(child:PresentationView, false)
RETURN subject, CASE
  WHEN onSheet THEN 'what it places on the sheet #' + parent.stepId + ' is not a presentation_view'
  ELSE 'it places the view #' + child.stepId + ' in something that is not a presentation_area'
END AS message
