// The product definitions, of which another file may mean one when it names this file.
MATCH (definition:ProductDefinition) WHERE definition.stepModel IN $models
RETURN definition.stepModel AS model, definition.stepId AS id, elementId(definition) AS node,
  head([(definition)-[:FORMATION]->()-[:OF_PRODUCT]->(product) | product.id]) AS part,
  EXISTS { (definition)<-[:RELATED_PRODUCT_DEFINITION]-(:AssemblyComponentUsage) } AS used,
  EXISTS { (definition)<-[:DEFINITION]-(:ProductDefinitionShape) } AS shaped
