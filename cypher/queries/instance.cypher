// topic: 5. The store
// about: What an instance refers to, and what refers to it
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The instance number; null for each product's shape
INCLUDE chosen-models
CALL (model) {
  MATCH (instance:Instance {stepModel: model.stepModel, stepId: $id}) RETURN instance
  UNION
  MATCH (instance:Instance {stepModel: model.stepModel, stepType: 'product_definition_shape'})
  WHERE $id IS NULL RETURN instance
}
OPTIONAL MATCH path = (instance)-[reference WHERE reference.derived IS NULL]-(other)
RETURN model.name AS model, instance, instance.stepLine AS line, path,
  toLower(type(reference)) AS attribute, other
ORDER BY model, instance.stepId, endNode(reference) = instance, attribute, reference.index, other.stepId
