// id: annotation_subfigure_occurrence.wr4
// clause: ISO 10303-504, annotation_subfigure_occurrence WR4
// severity: note
// reason: A subfigure occurrence shows a subfigure's definition.
// remedy: Map a draughting_subfigure_representation, or make this a plain
//   annotation_symbol_occurrence.
MATCH (subject:AnnotationSubfigureOccurrence)
OPTIONAL MATCH (subject)-[:ITEM]->()-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped)
WITH subject, mapped
WHERE mapped IS NULL OR NOT mapped:DraughtingSubfigureRepresentation|External|UnknownEntity
RETURN subject, coalesce(
  'it maps #' + mapped.stepId + ' (' + coalesce(mapped.stepType, 'not in the file') + ')',
  'it maps nothing') + ', where a draughting_subfigure_representation belongs' AS message
