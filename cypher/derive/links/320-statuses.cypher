// Follows each tie to its ends, then gives the subject its status, geometry and dead ends.
// A later round builds on the subjects of the earlier ones.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// round: dimension
// round: datum
// round: tolerance
// round: annotation
MATCH (subject:Subject) WHERE subject.linkKind = $round
OPTIONAL MATCH (subject)-[tie:TIED_TO]->(first)
CALL (tie, first) {
  MATCH (first)-[:LEADS_TO*0.. {onward: true}]->(reached)
  WITH DISTINCT reached
  MATCH (reached)-[end:LEADS_TO|LINKED_TO|ENDS_AT]->()
  WHERE CASE type(end)
    WHEN 'LEADS_TO' THEN tie.onward AND end.outcome <> 'aspect'
    ELSE tie.outcome = 'subject' AND reached = first
  END
  RETURN collect(end) AS further
}
WITH subject, CASE WHEN tie.outcome IN ['aspect', 'subject'] THEN further ELSE [tie] END AS ends,
  CASE tie.outcome WHEN 'subject' THEN first.linkStatus ELSE tie.outcome END AS inherited
WITH subject, ends, [end IN ends | end.outcome] AS outcomes, inherited
WITH subject, ends, outcomes, CASE
    WHEN inherited IS NULL THEN 'unlinked'
    WHEN inherited IN ['whole-part', 'broken'] THEN inherited
    WHEN all(outcome IN outcomes WHERE outcome = 'geometry') AND ends <> [] THEN 'linked'
    WHEN 'geometry' IN outcomes AND NOT all(outcome IN outcomes WHERE outcome IN ['geometry', 'unknown-entity', 'external']) THEN 'partial'
    WHEN 'unknown-entity' IN outcomes OR 'external' IN outcomes THEN 'undecided'
    ELSE 'broken'
  END AS state
// The live end of a broken dimension is not passed on to the annotation that shows it.
WITH subject, collect(state) AS states, collect([end IN ends WHERE end.outcome <> 'whole-part'
  AND NOT ($round = 'annotation' AND state = 'broken' AND end.outcome = 'geometry')]) AS endsOfTies
SET subject.linkStatus = CASE
    // A dimension needs each of its ends; an annotation lives by any one of its ties.
    WHEN 'broken' IN states AND ($round <> 'annotation' OR all(state IN states WHERE state IN ['broken', 'whole-part'])) THEN 'broken'
    WHEN 'undecided' IN states THEN 'undecided'
    WHEN 'broken' IN states OR 'partial' IN states THEN 'partial'
    WHEN 'linked' IN states THEN 'linked'
    ELSE head(states)
  END
WITH subject, endsOfTies
UNWIND endsOfTies AS ends
UNWIND ends AS end
WITH subject, endNode(end) AS at, end.outcome AS outcome,
  min(coalesce(end.from, startNode(end).stepId)) AS from
FOREACH (once IN CASE outcome WHEN 'geometry' THEN [1] ELSE [] END |
  CREATE (subject)-[:LINKED_TO {derived: true, outcome: outcome}]->(at))
FOREACH (once IN CASE outcome WHEN 'geometry' THEN [] ELSE [1] END |
  CREATE (subject)-[:ENDS_AT {derived: true, outcome: outcome, from: from}]->(at))
