// topic: 1. Links
// about: How many dimensions, tolerances, datums and annotations have each status
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (subject:Subject {stepModel: model.stepModel})
WITH model, subject.linkKind AS kind, subject.linkStatus AS status, count(*) AS subjects
RETURN model.name AS model, kind, status, subjects
ORDER BY model, kind, status
