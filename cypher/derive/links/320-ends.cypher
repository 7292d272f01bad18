// Follows each tie through its aspects. The hops at which that stops give the tie its status, and
// the subject its geometry and dead ends.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// parallel: yes
MATCH (subject:Subject)-[tie:TIED_TO]->(first)
WHERE NOT tie.outcome IN ['subject', 'whole-part']
MATCH (first)-[:LEADS_TO*0.. {onward: true}]->(reached)
WITH DISTINCT subject, tie, reached
OPTIONAL MATCH (reached)-[hop:LEADS_TO]->() WHERE tie.onward AND hop.outcome <> 'aspect'
WITH subject, tie, collect(CASE WHEN tie.onward THEN hop ELSE tie END) AS ends
WITH subject, tie, ends, [end IN ends | CASE end.outcome WHEN 'elsewhere' THEN 'geometry' ELSE end.outcome END] AS outcomes
SET tie.status = CASE
    WHEN 'partly-elsewhere' IN outcomes THEN 'partial'
    WHEN 'geometry' IN outcomes AND any(outcome IN outcomes WHERE NOT outcome IN ['geometry', 'unknown-entity', 'external']) THEN 'partial'
    WHEN 'unknown-entity' IN outcomes OR 'external' IN outcomes THEN 'undecided'
    WHEN 'geometry' IN outcomes THEN 'linked'
    ELSE 'broken'
  END
WITH subject, ends
UNWIND ends AS end
WITH subject, endNode(end) AS at, end.outcome AS outcome, min(startNode(end).stepId) AS from
INCLUDE create-end
