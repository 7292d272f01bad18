// check_associative_shape_aspects of ISO 10303-520. It holds for a shape_definition_representation
// that has an ASSOCIATED_IN edge, which leads to the model or view where its two items meet.
MATCH (association:ShapeAspectAssociativity)<-[:DEFINITION]-(:PropertyDefinition)
  <-[:DEFINITION]-(definition:ShapeDefinitionRepresentation)-[:USED_REPRESENTATION]->(pair)
WHERE COUNT { (pair)-[:ITEMS]->() } = 2
MATCH (geometry)<-[:ITEMS]-(pair)-[:ITEMS]->(annotation)
MATCH (geometry)-[:USED_IN]->()-[:MAPPED_INTO]->(model:DraughtingModel)
WITH DISTINCT definition, annotation, model
MATCH (annotation)-[:USED_IN]->(place)
WHERE place = model OR (place:PresentationView AND EXISTS { (model)-[:MAPPED_INTO]->(place) })
WITH DISTINCT definition, place
CREATE (definition)-[:ASSOCIATED_IN {derived: true}]->(place)
