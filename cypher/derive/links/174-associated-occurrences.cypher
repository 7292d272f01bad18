// A leader, projection line or fill is tied to another occurrence. Within one callout that only
// joins a text to its own leader, and is no link.
MATCH (association:AnnotationOccurrenceAssociativity)-[:RELATED_ANNOTATION_OCCURRENCE]->(piece:AnnotationOccurrence)
OPTIONAL MATCH (association)-[:RELATING_ANNOTATION_OCCURRENCE]->(other)
WITH piece, association, other, coalesce(other, association) AS end
WHERE end <> piece AND NOT EXISTS { (piece)<-[:CONTENTS]-()-[:CONTENTS]->(end) }
CREATE (piece)-[:DECLARES {
  derived: true, toItem: true, via: [association.stepId],
  attributes: ['<related_annotation_occurrence', 'relating_annotation_occurrence'],
  outcome: CASE WHEN other IS NULL THEN 'unset' END
}]->(end)
