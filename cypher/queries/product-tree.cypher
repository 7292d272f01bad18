// topic: 1. Links
// about: Each assembly with its parts, to 30 levels and through every model that it refers to
// param: model = null | A model's number, name or path; null for every model that no other refers to
INCLUDE chosen-models
WITH model WHERE $model IS NOT NULL OR NOT EXISTS { (model)<-[:REFERS_TO]-() }
UNWIND [type IN model.types WHERE type CONTAINS 'product_definition'] AS type
MATCH (root:Instance {stepModel: model.stepModel, stepType: type})
WHERE root:ProductDefinition AND NOT EXISTS { (root)<-[:HAS_PART]-() }
CALL (root) {
  MATCH way = (root)-[:HAS_PART|RESOLVES_TO*0..60]->(definition)
  WHERE NOT EXISTS { (definition)-[:RESOLVES_TO]->() }
  RETURN definition, [hop IN relationships(way) WHERE type(hop) = 'HAS_PART'] AS uses
  LIMIT 10000
}
WITH model, root, definition, uses, COLLECT {
  UNWIND [root] + [use IN uses | endNode(use)] AS named
  INCLUDE part-name
  RETURN toString(coalesce(partName, named.uri, '?'))
} AS names
MATCH (holder:StepModel) WHERE holder.stepModel = definition.stepModel
RETURN model.name AS model, size(uses) AS level, reduce(indent = '', use IN uses | indent + '. ') + last(names) AS part,
  coalesce(last(uses).occurrences, 1) AS occurrences, toIntegerOrNull(reduce(total = 1.0, use IN uses | total * use.occurrences)) AS total,
  holder.name AS file, definition
ORDER BY model, root.stepModel, root.stepId, names
