// topic: 2. Dimensions and datums
// about: Each dimension with its nominal value, limits and status, in the units of the file
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (dimension:Subject {stepModel: model.stepModel, linkKind: 'dimension'})
OPTIONAL MATCH (dimension)<-[:TOLERANCED_DIMENSION]-()-[:RANGE]->(limits)
OPTIONAL MATCH (limits)-[:LOWER_BOUND]->(lower)
OPTIONAL MATCH (limits)-[:UPPER_BOUND]->(upper)
OPTIONAL MATCH (dimension)<-[:DIMENSION]-()-[:REPRESENTATION]->()-[:ITEMS]->(value)-[:UNIT_COMPONENT]->(unit)
WHERE NOT value.name IN ['upper limit', 'lower limit']
RETURN model.name AS model, dimension, dimension.name AS name, value.value_component AS nominal,
  lower.value_component AS lower, upper.value_component AS upper,
  coalesce(unit.prefix, '') + unit.name AS unit, dimension.linkStatus AS status
ORDER BY model, dimension.stepId
