// topic: 1. Links
// about: The assemblies that hold a part, at any level and in any model
// param: model = null | The number, name or path of the part's model; null for every model
// param: part = null | The part's name or id; null for every part
INCLUDE chosen-models
UNWIND [type IN model.types WHERE 'product' IN split(type, '+')] AS type
MATCH (start:Instance {stepModel: model.stepModel, stepType: type})
WHERE $part IS NULL OR toString($part) IN [start.name, start.id]
MATCH (start)<-[:OF_PRODUCT]-()<-[:FORMATION]-(definition)
INCLUDE assemblies-above
WITH *, component AS named
INCLUDE part-name
WITH  user, assembly AS named, component, partName AS part, occurrences, distance
INCLUDE part-name
WITH user, named, component, partName, part, occurrences, min(distance) AS distance
RETURN part, partName AS assembly, occurrences, user.name AS model, named AS definition
ORDER BY distance, model, assembly, part
