// id: draughting_annotation_occurrence.wr7
// clause: ISO 10303-504, draughting_annotation_occurrence WR7
// severity: note
// reason: Text on a drawing is exchanged as characters, so that it can be read and edited.
// remedy: Make the item a text_literal, or a composite_text of literals.
// needs: AnnotationTextOccurrence
MATCH (subject:DraughtingAnnotationOccurrence&AnnotationTextOccurrence)
OPTIONAL MATCH (subject)-[:ITEM]->(text)
WITH subject, text
WHERE text IS NULL OR (NOT text:External|UnknownEntity AND text:TextLiteral = text:CompositeText)
RETURN subject, 'its item is '
  + coalesce('#' + text.stepId + ' (' + coalesce(text.stepType, 'not in the file') + ')', 'unset')
  + ', not exactly one of a text_literal and a composite_text' AS message
