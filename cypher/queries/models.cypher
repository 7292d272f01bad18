// topic: 5. The store
// about: The stored models
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
RETURN model.stepModel AS number, model.name AS model, model.revision AS revision,
  model.instances AS instances, model.exporter AS exporter, model.schema AS schema
ORDER BY number
