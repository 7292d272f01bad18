// An annotation whose dead ends are all those of the dimension, tolerance or datum that it shows
// is no second problem.
// needs: DraughtingCallout|AnnotationOccurrence
// when: broken, partial, undecided
// parallel: yes
MATCH (annotation:Subject)-[:TIED_TO]->(target)<-[:TIED_TO|LEADS_TO*0..1]-(shown)
WHERE annotation.linkKind = 'annotation' AND annotation.linkStatus IN ['broken', 'partial', 'undecided']
  AND shown.linkKind <> 'annotation' AND shown.linkStatus IN ['broken', annotation.linkStatus]
  AND EXISTS { (annotation)-[:ENDS_AT]->()<-[:ENDS_AT]-(shown) }
// A subject that merely lies on the same aspect counts only if the annotation shows none outright.
WITH annotation, collect(DISTINCT shown) AS neighbours,
  collect(DISTINCT CASE WHEN shown = target OR shown.linkKind = 'datum' THEN shown END) AS outright
WITH annotation, CASE outright WHEN [] THEN neighbours ELSE outright END AS causes
WHERE NOT EXISTS {
  MATCH (annotation)-[:ENDS_AT]->(at)
  WHERE NOT EXISTS { MATCH (at)<-[:ENDS_AT]-(cause) WHERE cause IN causes }
}
FOREACH (cause IN causes | CREATE (annotation)-[:REPORTED_UNDER {derived: true}]->(cause))
