// id: annotation_subfigure_occurrence.wr3
// clause: ISO 10303-504, annotation_subfigure_occurrence WR3
// severity: note
// reason: A subfigure is placed by mapping its definition, which takes an annotation_symbol.
// remedy: Make the item an annotation_symbol, or make this a plain annotation_symbol_occurrence.
MATCH (subject:AnnotationSubfigureOccurrence)
OPTIONAL MATCH (subject)-[:ITEM]->(item)
WITH subject, item
WHERE item IS NULL OR NOT item:AnnotationSymbol|External|UnknownEntity
RETURN subject, 'its item is '
  + coalesce('#' + item.stepId + ' (' + coalesce(item.stepType, 'not in the file') + ')', 'unset')
  + ', not an annotation_symbol' AS message
