// id: draughting_model.wr2
// clause: ISO 10303-520, draughting_model WR2
// severity: warning
// reason: A draughting model annotates a product's shape, or builds on another draughting model.
// remedy: Map a shape_representation or a draughting_model. Show a symbol or text through an
//   annotation occurrence.
// needs: MappedItem
MATCH (subject:DraughtingModel)-[:ITEMS]->(item:MappedItem)
OPTIONAL MATCH (item)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped)
WITH subject, item, mapped
WHERE mapped IS NULL
  OR (NOT mapped:External|UnknownEntity AND mapped:ShapeRepresentation = mapped:DraughtingModel)
WITH subject, 'what its item #' + item.stepId + ' maps is '
  + coalesce('#' + mapped.stepId + ' (' + coalesce(mapped.stepType, 'not in the file') + ')', 'unset')
  + ', not exactly one of a shape_representation and a draughting_model' AS message
INCLUDE warn-in-drawings
