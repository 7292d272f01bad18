// id: draughting_annotation_occurrence.wr5
// clause: ISO 10303-504, draughting_annotation_occurrence WR5
// severity: note
// reason: A symbol on a drawing is defined either as a draughting symbol or as a subfigure.
// remedy: Make the mapped representation a draughting_symbol_representation or a
//   draughting_subfigure_representation.
// needs: AnnotationSymbol
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationSymbolOccurrence)-[:ITEM]->(symbol:AnnotationSymbol)
OPTIONAL MATCH (symbol)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped)
WITH subject, mapped
WHERE mapped IS NULL OR (NOT mapped:External|UnknownEntity
  AND mapped:DraughtingSymbolRepresentation = mapped:DraughtingSubfigureRepresentation)
RETURN subject, 'what its symbol maps is '
  + coalesce('#' + mapped.stepId + ' (' + coalesce(mapped.stepType, 'not in the file') + ')', 'unset')
  + ', not exactly one of a draughting symbol and a subfigure' AS message
