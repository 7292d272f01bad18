// From an assembly through a usage to its component.
MATCH (usage:ProductDefinitionUsage)-[:RELATING_PRODUCT_DEFINITION]->(assembly:Instance)
MATCH (usage)-[:RELATED_PRODUCT_DEFINITION]->(component:Instance)
CREATE (assembly)-[:CYCLE_HOP {derived: true, mark: 'assemblyCycle'}]->(usage),
  (usage)-[:CYCLE_HOP {derived: true, mark: 'assemblyCycle', blamed: true}]->(component)
