// topic: 1. Links
// about: Everything that is tied to a face, an edge or other geometry
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The geometry's instance number; null for all geometry
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel})-[:LINKED_TO]->(geometry)
WHERE $id IS NULL OR geometry.stepId = $id
MATCH path = shortestPath((geometry)<-[:TIED_TO|LEADS_TO*0..]-(subject))
RETURN model.name AS model, geometry, subject.linkKind AS kind, subject,
  coalesce(subject.identification, subject.name) AS name, path
ORDER BY model, geometry.stepId, kind, subject.stepId
