// AP242 and AP203e2: a piece of annotation declares what it presents.
MATCH (association:DraughtingModelItemAssociation)-[:IDENTIFIED_ITEM]->(piece)
WHERE piece:DraughtingCallout|AnnotationOccurrence
OPTIONAL MATCH (association)-[:DEFINITION]->(presented)
WITH piece, association, presented, coalesce(presented, association) AS end
CREATE (piece)-[:DECLARES {
  derived: true, via: [association.stepId], attributes: ['<identified_item', 'definition'],
  outcome: CASE WHEN presented IS NULL THEN 'unset' END
}]->(end)
