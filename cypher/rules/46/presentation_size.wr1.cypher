// id: presentation_size.wr1
// clause: ISO 10303-46, presentation_size WR1
// severity: note
// reason: The box that gives the size has units and a position only in the coordinate space of the
//   sheet or view.
// remedy: Add the planar_box to the items of the sheet or view. For an area_in_set, add it to every
//   sheet of the set.
MATCH (subject:PresentationSize)
WHERE NOT EXISTS { (subject)-[:UNIT|SIZE]->(:External|UnknownEntity) }
OPTIONAL MATCH (subject)-[:UNIT]->(unit:PresentationRepresentation|AreaInSet)
OPTIONAL MATCH (subject)-[:SIZE]->(box)
INCLUDE item-contexts
UNWIND CASE
  WHEN unit:AreaInSet THEN [(unit)-[:IN_SET]->(set) | [(set)<-[:IN_SET]-()-[:AREA]->(area) | area]][0]
  ELSE [unit]
END AS picture
WITH subject, box, picture, contexts
WHERE NOT EXISTS { (picture)-[:CONTEXT_OF_ITEMS]->(context) WHERE context IN contexts }
RETURN subject, CASE
  WHEN picture IS NULL THEN 'its unit is not a sheet, a view or an area_in_set'
  WHEN box IS NULL THEN 'its size is unset'
  ELSE 'its box #' + box.stepId + ' lies in no representation with the context of #' + picture.stepId
END AS message
