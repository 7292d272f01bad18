// topic: 2. Dimensions and datums
// about: Datums that no tolerance cites
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (datum:Subject {stepModel: model.stepModel, linkKind: 'datum'})
WHERE NOT EXISTS { (datum)<-[:CITES]-() }
RETURN model.name AS model, datum, datum.identification AS letter
ORDER BY model, letter, datum.stepId
