// AP242 and AP203e2: a piece of annotation declares what it presents. A property, such as a surface
// texture, stands for what it is a property of.
MATCH (association:DraughtingModelItemAssociation)-[:IDENTIFIED_ITEM]->(piece)
WHERE piece:DraughtingCallout|AnnotationOccurrence
MATCH way = (association)-[:DEFINITION*0..2]->(end)
WHERE all(passed IN nodes(way)[1..-1] WHERE passed:PropertyDefinition&!ProductDefinitionShape)
WITH piece, way, end, length(way) = 0 OR length(way) = 1 AND end:PropertyDefinition&!ProductDefinitionShape AS unset
WHERE NOT (unset AND EXISTS { (end)-[:DEFINITION]->() })
WITH piece, end, unset, CASE WHEN unset THEN nodes(way) ELSE nodes(way)[..-1] END AS between
CREATE (piece)-[:DECLARES {
  derived: true, via: [passed IN between | passed.stepId],
  attributes: ['<identified_item', 'definition', 'definition'][..size(between) + 1],
  outcome: CASE WHEN unset THEN 'unset' END, associated: true, property: toStringOrNull(between[1].name)
}]->(end)
