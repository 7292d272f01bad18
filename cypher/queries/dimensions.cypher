// topic: 2. Dimensions and datums
// about: Each dimension with its nominal value, limits, status and measured value, in the units of the file
// param: model = null | A model's number, name or path; null for every model
// param: table = false | Whether to give numbers for nodes, so that Browser shows a table
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel, linkKind: 'dimension'})
OPTIONAL MATCH (subject)<-[:TOLERANCED_DIMENSION]-()-[:RANGE]->(limits)
OPTIONAL MATCH (limits)-[:LOWER_BOUND]->(lower)
OPTIONAL MATCH (limits)-[:UPPER_BOUND]->(upper)
OPTIONAL MATCH (subject)<-[:DIMENSION]-()-[:REPRESENTATION]->()-[:ITEMS]->(value)-[:UNIT_COMPONENT]->(unit)
WHERE NOT value.name IN ['upper limit', 'lower limit']
RETURN model.name AS model, CASE WHEN $table THEN '#' + subject.stepId ELSE subject END AS dimension,
  subject.name AS name, value.value_component AS nominal,
  lower.value_component AS lower, upper.value_component AS upper,
  coalesce(unit.prefix, '') + unit.name AS unit, subject.linkStatus AS status,
  subject.pmiCaption AS caption, subject.measuredValue AS measured, subject.measureVerdict AS verdict
ORDER BY model, subject.stepId
