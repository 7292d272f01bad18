// topic: 2. Dimensions and datums
// about: Dimensions whose geometry measures something else than they state
// param: model = null | A model's number, name or path; null for every model
// param: table = false | Whether to give numbers for nodes, so that Browser shows a table
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel, measureVerdict: 'mismatch'})
RETURN model.name AS model, CASE WHEN $table THEN '#' + subject.stepId ELSE subject END AS dimension,
  subject.pmiCaption AS caption, subject.statedValue AS stated, subject.measuredValue AS measured,
  subject.statedUnit AS unit,
  COLLECT {
    MATCH (subject)-[:LINKED_TO]->(geometry)
    RETURN CASE WHEN $table THEN '#' + geometry.stepId ELSE geometry END ORDER BY geometry.stepId
  } AS geometry,
  subject.measureDetail AS detail
ORDER BY model, subject.stepModel, subject.stepId
