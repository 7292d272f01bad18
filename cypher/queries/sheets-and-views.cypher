// topic: 3. Drawings and views
// about: Each sheet, view and draughting model, the representations mapped into it, and the annotations that it shows
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (view:PresentationArea|PresentationView|DraughtingModel {stepModel: model.stepModel})
INCLUDE view-kind
RETURN model.name AS model, viewKind AS kind, view, viewName AS name,
  COLLECT {
    MATCH (view)-[:ITEMS]->()-[:ITEM*0..1]->()-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(shown)
    RETURN DISTINCT shown ORDER BY shown.stepId
  } + COLLECT {
    MATCH (view)<-[:REP_1]-(:PresentationRepresentationRelationship)-[:REP_2]->(shown)
    RETURN DISTINCT shown ORDER BY shown.stepId
  } AS shows,
  COLLECT {
    MATCH (view)-[:ITEMS]->()-[:ELEMENTS*0..1]->()<-[:CONTENTS*0..1]-(annotation:Subject)
    RETURN DISTINCT annotation.stepId AS id ORDER BY id
  } AS annotations
ORDER BY model, view.stepId
