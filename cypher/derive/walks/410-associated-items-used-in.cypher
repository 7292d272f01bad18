// USED_IN for the items that a shape_aspect_associativity ties together.
MATCH (association:ShapeAspectAssociativity)<-[:DEFINITION]-(:PropertyDefinition)
  <-[:DEFINITION]-(:ShapeDefinitionRepresentation)-[:USED_REPRESENTATION]->()-[:ITEMS]->(item)
WHERE NOT EXISTS { (item)-[:USED_IN]->() }
WITH DISTINCT item
INCLUDE using-representations
CREATE (item)-[:USED_IN {derived: true}]->(representation)
