// topic: 2. Dimensions and datums
// about: Faces to which no dimension, tolerance, datum or annotation is tied
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (face:FaceSurface {stepModel: model.stepModel})-[:FACE_GEOMETRY]->(surface)
WHERE NOT EXISTS { (face)<-[:LINKED_TO]-() } AND NOT EXISTS { (surface)<-[:LINKED_TO]-() }
RETURN model.name AS model, face, surface.stepType AS surface
ORDER BY model, face.stepId
