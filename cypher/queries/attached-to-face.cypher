// topic: 1. Links
// about: Everything that is tied to a face, an edge or other geometry, and broken links that end there
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The geometry's instance number; null for all geometry
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel})-[end:LINKED_TO|ENDS_AT]->(geometry)
WHERE geometry.stepId = $id
  OR $id IS NULL AND (end:LINKED_TO OR geometry:GeometricRepresentationItem|TopologicalRepresentationItem|Dangling|External)
WITH model, subject, geometry, min(end.why) AS why
MATCH path = shortestPath((geometry)<-[:TIED_TO|LEADS_TO*0..]-(subject))
RETURN model.name AS model, geometry, subject.linkKind AS kind, subject,
  coalesce(subject.identification, subject.name) AS name, path,
  subject.pmiCaption AS caption, subject.linkStatus AS status, why
ORDER BY model, geometry.stepId, kind, subject.stepId
