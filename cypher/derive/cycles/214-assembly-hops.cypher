// From an assembly through a usage to its component.
MATCH (usage:ProductDefinitionUsage)-[:RELATING_PRODUCT_DEFINITION]->(assembly:Instance&!ProductDefinitionUsage)
MATCH (usage)-[:RELATED_PRODUCT_DEFINITION]->(component:Instance&!ProductDefinitionUsage)
CREATE (assembly)-[:CYCLE_HOP {derived: true, mark: 'assemblyCycle'}]->(usage),
  (usage)-[:CYCLE_HOP {derived: true, mark: 'assemblyCycle', blamed: true}]->(component)
