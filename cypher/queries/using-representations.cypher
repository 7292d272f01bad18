// topic: 4. Representations
// about: The representations that hold an item, directly or inside other items (ISO 10303-43)
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The item's instance number; null for all geometry that has a link
INCLUDE chosen-models
CALL (model) {
  MATCH (item:Instance {stepModel: model.stepModel, stepId: $id}) RETURN item
  UNION
  MATCH (:Subject {stepModel: model.stepModel})-[:LINKED_TO]->(item) WHERE $id IS NULL RETURN item
}
INCLUDE using-representations
RETURN model.name AS model, item, representation
ORDER BY model, item.stepId, representation.stepId
