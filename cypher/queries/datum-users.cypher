// topic: 2. Dimensions and datums
// about: The tolerances that cite a datum
// param: model = null | A model's number, name or path; null for every model
// param: datum = "A" | The datum's letter; null for every datum
INCLUDE chosen-models
MATCH (datum:Subject {stepModel: model.stepModel, linkKind: 'datum'})
WHERE $datum IS NULL OR datum.identification = toString($datum)
MATCH path = (datum)<-[:CITES]-(tolerance)
RETURN model.name AS model, datum.identification AS datum, tolerance.name AS name,
  tolerance.linkStatus AS status, path, tolerance
ORDER BY model, datum, tolerance.stepId
