// id: text_string_representation.wr2
// clause: ISO 10303-46, text_string_representation WR2
// severity: note
// reason: A placement among the items is there to position one of the texts or characters beside
//   it.
// remedy: Remove the placement from the items, or make it the mapping_target of one of them.
MATCH (subject:TextStringRepresentation)-[:ITEMS]->(placement:Axis2Placement2d|Axis2Placement3d)
WHERE NOT EXISTS {
  (placement)<-[:MAPPING_TARGET]-(:AnnotationText|AnnotationTextCharacter)<-[:ITEMS]-(subject)
}
RETURN subject, 'its placement #' + placement.stepId
  + ' positions none of its texts or characters' AS message
