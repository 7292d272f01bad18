// id: table_record_field_representation_with_clipping_box.wr1
// clause: ISO 10303-46, table_record_field_representation_with_clipping_box WR1
// severity: note
// reason: The box that cuts off a cell's contents is measured in the cell's own coordinates.
// remedy: Add the clipping_box to the items of this representation, or of another in the same
//   context.
MATCH (subject:TableRecordFieldRepresentationWithClippingBox)
OPTIONAL MATCH (subject)-[:CLIPPING_BOX]->(box)
INCLUDE item-contexts
WHERE NOT coalesce(box:External, false)
  AND NOT EXISTS { (subject)-[:CONTEXT_OF_ITEMS]->(context) WHERE context IN contexts }
RETURN subject, 'its clipping_box '
  + coalesce('#' + box.stepId + ' lies in no representation of its context', 'is unset') AS message
