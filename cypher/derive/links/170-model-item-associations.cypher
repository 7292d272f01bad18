// AP242 and AP203e2: a piece of annotation declares what it presents. A property, such as a surface
// texture, stands for what it is a property of.
// parallel: yes
MATCH (association:DraughtingModelItemAssociation)-[:IDENTIFIED_ITEM]->(piece)
WHERE piece:DraughtingCallout|AnnotationOccurrence
OPTIONAL MATCH (association)-[:DEFINITION]->(named)
WITH piece, association, named, CASE WHEN named:PropertyDefinition&!ProductDefinitionShape THEN named END AS property
OPTIONAL MATCH (property)-[:DEFINITION]->(owner)
WITH piece, association, property, coalesce(owner, named, association) AS end
CREATE (piece)-[:DECLARES {
  derived: true, via: [association.stepId] + coalesce(property.stepId, []),
  attributes: ['<identified_item', 'definition'] + CASE WHEN property IS NULL THEN [] ELSE ['definition'] END,
  outcome: CASE WHEN end IN [association, property] THEN 'unset' END,
  associated: true, property: toStringOrNull(property.name)
}]->(end)
