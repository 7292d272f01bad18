// topic: 1. Links
// about: The path from a dimension, or any other subject, to each of its faces
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The subject's instance number; null for every dimension
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel})
WHERE subject.stepId = $id OR $id IS NULL AND subject.linkKind = 'dimension'
MATCH (subject)-[:LINKED_TO]->(geometry)
MATCH path = shortestPath((subject)-[:TIED_TO|LEADS_TO*0..]->(geometry))
RETURN model.name AS model, subject, subject.name AS name, geometry, path
ORDER BY model, subject.stepId, geometry.stepId
