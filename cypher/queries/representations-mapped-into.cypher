// topic: 4. Representations
// about: The representations into which a representation is mapped (ISO 10303-520)
// param: model = null | A model's number, name or path; null for every model
// param: id = null | The representation's instance number; null for every representation
INCLUDE chosen-models
MATCH path = (mapped:Representation {stepModel: model.stepModel})-[mapping:MAPPED_INTO]->(into)
WHERE $id IS NULL OR mapped.stepId = $id
RETURN model.name AS model, mapped, into, head(mapping.via) AS mappedItem, path
ORDER BY model, mapped.stepId, into.stepId
