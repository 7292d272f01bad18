// topic: 5. The store
// about: How many instances each entity has
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (instance:Instance {stepModel: model.stepModel}) WHERE instance.stepType IS NOT NULL
RETURN instance.stepType AS entity, count(*) AS instances
ORDER BY instances DESC, entity
