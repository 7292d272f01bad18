// topic: 1. Links
// about: Each broken or partial link, why it fails, and the way to where it ends
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel})
WHERE subject.linkStatus IN ['broken', 'partial'] AND NOT EXISTS { (subject)-[:REPORTED_UNDER]->() }
OPTIONAL MATCH (subject)-[deadEnd:ENDS_AT]->(at)
CALL (subject, at) {
  OPTIONAL MATCH path = shortestPath((subject)-[:TIED_TO|LEADS_TO*0..]->(at))
  RETURN path
}
RETURN model.name AS model, subject, subject.linkStatus AS status, path, deadEnd.why AS why,
  subject.pmiCaption AS caption
ORDER BY model, status, subject.stepId, why
