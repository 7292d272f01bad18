// An aspect leads to the items that its usages identify.
// parallel: yes
MATCH (usage:ItemIdentifiedRepresentationUsage)-[:DEFINITION]->(aspect)
WHERE NOT usage:DraughtingModelItemAssociation
  AND aspect:ShapeAspect|ShapeAspectRelationship|UnknownEntity
OPTIONAL MATCH (usage)-[:IDENTIFIED_ITEM]->(item)
WITH aspect, usage, item, coalesce(item, usage) AS end
CREATE (aspect)-[:LEADS_TO {
  derived: true, toItem: true, via: [usage.stepId], attributes: ['<definition', 'identified_item'],
  outcome: CASE WHEN item IS NULL THEN 'unset' END
}]->(end)
