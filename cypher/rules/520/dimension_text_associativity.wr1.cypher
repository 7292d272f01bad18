// id: dimension_text_associativity.wr1
// clause: ISO 10303-520, dimension_text_associativity WR1
// severity: error
// reason: The text shows a dimension's value, which only a shape_dimension_representation holds.
// remedy: Point the text's representation_map at the shape_dimension_representation of its
//   dimension.
MATCH (subject:DimensionTextAssociativity)
OPTIONAL MATCH (subject)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped)
WITH subject, mapped
WHERE mapped IS NULL OR NOT mapped:ShapeDimensionRepresentation|External|UnknownEntity
RETURN subject, 'what it maps is '
  + coalesce('#' + mapped.stepId + ' (' + coalesce(mapped.stepType, 'not in the file') + ')', 'unset')
  + ', not a shape_dimension_representation' AS message
