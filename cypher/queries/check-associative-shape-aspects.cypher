// topic: 4. Representations
// about: Whether the two items of each shape aspect association meet in a draughting model or view (ISO 10303-520)
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The number of an association or of its shape_definition_representation; null for all
INCLUDE chosen-models
MATCH (association:ShapeAspectAssociativity {stepModel: model.stepModel})
  <-[:DEFINITION]-(:PropertyDefinition)<-[:DEFINITION]-(definition:ShapeDefinitionRepresentation)
WHERE $id IS NULL OR $id IN [association.stepId, definition.stepId]
RETURN model.name AS model, association, definition.stepId AS definition,
  EXISTS { (definition)-[:ASSOCIATED_IN]->() } AS holds,
  COLLECT {
    MATCH (definition)-[:USED_REPRESENTATION]->()-[member:ITEMS]->(item) RETURN item ORDER BY member.index
  } AS items,
  COLLECT { MATCH (definition)-[:ASSOCIATED_IN]->(place) RETURN place ORDER BY place.stepId } AS meetIn
ORDER BY model, association.stepId, definition
