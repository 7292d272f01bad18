// id: shape_aspect_associativity.wr4
// clause: ISO 10303-520, shape_aspect_associativity WR4
// severity: error
// reason: An annotation can follow geometry only if it stands in a draughting model into which that
//   geometry is mapped, or in a view of such a model.
// remedy: Keep two items in the representation. Map the shape into the draughting model, and put
//   the annotation in that model or in a view of it.
MATCH (subject:ShapeAspectAssociativity)<-[:DEFINITION]-(:PropertyDefinition)
  <-[:DEFINITION]-(definition:ShapeDefinitionRepresentation)
WHERE NOT EXISTS { (definition)-[:ASSOCIATED_IN]->() }
WITH subject, definition, COLLECT {
  MATCH (definition)-[:USED_REPRESENTATION]->()-[member:ITEMS]->(item)
  RETURN item.stepId ORDER BY member.index
} AS items
RETURN subject, CASE size(items)
  WHEN 2 THEN 'its items #' + items[0] + ' and #' + items[1] + ' meet in no draughting model or view'
  ELSE 'the number of items that #' + definition.stepId + ' gives it is ' + size(items) + ', not two'
END AS message
