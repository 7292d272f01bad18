// id: annotation_occurrence_associativity.wr1
// clause: ISO 10303-520, annotation_occurrence_associativity WR1
// severity: error
// reason: Only a leader, a projection line or a fill area can follow another annotation when that
//   one moves.
// remedy: Make the leader, projection curve or fill area the related occurrence, and what it points
//   at the relating one.
MATCH (subject:AnnotationOccurrenceAssociativity)
OPTIONAL MATCH (subject)-[:RELATED_ANNOTATION_OCCURRENCE]->(related)
WITH subject, related
WHERE related IS NULL OR (NOT related:External|UnknownEntity AND NOT single(label IN labels(related)
  WHERE label IN ['LeaderCurve', 'ProjectionCurve', 'AnnotationFillAreaOccurrence']))
RETURN subject, 'its related occurrence is '
  + coalesce('#' + related.stepId + ' (' + coalesce(related.stepType, 'not in the file') + ')', 'unset')
  + ', not exactly one of a leader curve, a projection curve and a fill area' AS message
