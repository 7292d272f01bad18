// topic: 3. Drawings and views
// about: The line font, width and colour of dimension, projection and leader curves, with their terminators, and point markers (ISO 10303-1003)
// param: model = null | A model's number, name or path; null for every model
// param: id = null | A callout's instance number; null for all that is drawn
INCLUDE chosen-models
MATCH (drawn:DimensionCurve|ProjectionCurve|LeaderCurve|AnnotationPointOccurrence {stepModel: model.stepModel})
OPTIONAL MATCH (callout:Subject)-[:CONTENTS]->(drawn)
WITH * WHERE $id IS NULL OR callout.stepId = $id
OPTIONAL MATCH path = (drawn)-[:STYLES*2]->(style:CurveStyle|PointStyle)
OPTIONAL MATCH (style)-[:CURVE_FONT|MARKER]->(pattern)
OPTIONAL MATCH (style)-[:CURVE_WIDTH|MARKER_SIZE]->(size)
OPTIONAL MATCH (style)-[:CURVE_COLOUR|MARKER_COLOUR]->(colour)
RETURN model.name AS model, callout.stepId AS callout,
  CASE
    WHEN drawn:DimensionCurve THEN 'dimension curve'
    WHEN drawn:ProjectionCurve THEN 'projection curve'
    WHEN drawn:LeaderCurve THEN 'leader'
    ELSE 'point marker'
  END AS kind,
  coalesce(pattern.name, pattern.item_id, style.marker) AS look,
  coalesce(size.value_component, style.curve_width, style.marker_size) AS size,
  CASE WHEN colour:ColourRgb THEN [colour.red, colour.green, colour.blue] ELSE colour.name END AS colour,
  COLLECT {
    MATCH (drawn)<-[:ANNOTATED_CURVE]-(terminator)-[:ITEM]->(symbol)
    OPTIONAL MATCH (symbol)-[:DEFINITION]->(shape)
    RETURN coalesce(terminator.role + ': ', '') + coalesce(shape.name, shape.item_id, 'own symbol')
    ORDER BY terminator.stepId
  } AS terminators, path
ORDER BY model, callout, drawn.stepId
