// topic: 1. Links
// about: What depends on some instances, as the impact command finds it
// param: model = null | A model's number, name or path; null for every model
// param: id = null | An instance number, or a list of them; null for every datum
INCLUDE chosen-models
CALL (model) {
  UNWIND [] + $id AS id
  MATCH (start:Instance {stepModel: model.stepModel, stepId: id}) RETURN start
  UNION
  MATCH (start:Subject {stepModel: model.stepModel, linkKind: 'datum'}) WHERE $id IS NULL RETURN start
}
WITH model, collect(start) AS starts
CALL (starts) {
  UNWIND starts AS start
  INCLUDE dependants
  RETURN subject, via, hops, relation
}
MATCH (holder:StepModel) WHERE holder.stepModel = subject.stepModel
RETURN holder.name AS model, subject.linkKind AS kind, subject,
  coalesce(subject.identification, subject.name) AS name, relation, via,
  COLLECT {
    UNWIND hops AS hop
    UNWIND [endNode(hop), startNode(hop)] AS node
    WITH DISTINCT node WHERE node <> subject
    RETURN node
  } AS through
ORDER BY model, kind, subject.stepId
