// id: presentation_representation_relationship.wr5
// clause: ISO 10303-46, presentation_representation_relationship WR5
// severity: note
// reason: A picture of the product belongs in a view, and holds no further pictures.
// remedy: Relate a presentation_view as rep_1 to the product_data_representation_view as rep_2.
// needs: ProductDataRepresentationView
MATCH (subject:PresentationRepresentationRelationship)
WHERE NOT EXISTS { (subject)-[:REP_1|REP_2]->(:External|UnknownEntity) }
OPTIONAL MATCH (subject)-[:REP_1]->(parent)
OPTIONAL MATCH (subject)-[:REP_2]->(child)
WITH subject, parent, child
WHERE (parent:ProductDataRepresentationView OR child:ProductDataRepresentationView)
  AND NOT coalesce(parent:PresentationView AND child:ProductDataRepresentationView, false)
RETURN subject, CASE
  WHEN parent:ProductDataRepresentationView
  THEN 'it places something inside the picture of the product #' + parent.stepId
  ELSE 'it places the picture of the product #' + child.stepId + ' outside any presentation_view'
END AS message
