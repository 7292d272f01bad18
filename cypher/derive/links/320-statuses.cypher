// Follows each tie to its ends, then gives the subject its status, geometry and dead ends.
// A later round builds on the subjects of the earlier ones.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|DraughtingCallout|AnnotationOccurrence
// round: dimension
// round: datum
// round: tolerance
// round: annotation
MATCH (subject:Subject) WHERE subject.linkKind = $round
CALL (subject) {
  MATCH (subject)-[tie:TIED_TO]->(first)
  WITH tie, first, tie.outcome = 'subject' AS deferred
  WITH deferred AND first.linkStatus = 'broken' AS inheritsBreak, CASE
      WHEN deferred THEN COLLECT { MATCH (first)-[end:LINKED_TO|ENDS_AT]->() RETURN end }
      WHEN tie.onward THEN COLLECT {
        MATCH (first)-[:LEADS_TO*0.. {onward: true}]->(aspect)
        WITH DISTINCT aspect
        MATCH (aspect)-[end:LEADS_TO]->() WHERE end.outcome <> 'aspect'
        RETURN end
      }
      ELSE [tie]
    END AS ends, tie.outcome = 'whole-part' OR deferred AND first.linkStatus = 'whole-part' AS whole
  RETURN collect({ends: ends, state: CASE
      WHEN whole THEN 'whole-part'
      WHEN inheritsBreak THEN 'dead'
      WHEN any(end IN ends WHERE end.outcome = 'geometry') THEN 'live'
      WHEN any(end IN ends WHERE end.outcome IN ['unknown-entity', 'external']) THEN 'undecided'
      ELSE 'dead'
    END}) AS ties
}
WITH subject, ties, [tie IN ties WHERE tie.state <> 'whole-part' | tie.state] AS states,
  reduce(every = [], tie IN ties | every + [end IN tie.ends WHERE end.outcome <> 'whole-part'
    AND NOT ($round = 'annotation' AND tie.state = 'dead' AND end.outcome = 'geometry')]) AS ends
SET subject.linkStatus = CASE
    WHEN ties = [] THEN 'unlinked'
    WHEN states = [] THEN 'whole-part'
    // A dimension needs each of its ends; an annotation lives by any one of its ties.
    WHEN 'dead' IN states AND ($round <> 'annotation' OR all(state IN states WHERE state = 'dead')) THEN 'broken'
    WHEN 'undecided' IN states THEN 'undecided'
    WHEN 'dead' IN states OR any(end IN ends WHERE NOT end.outcome IN ['geometry', 'unknown-entity', 'external']) THEN 'partial'
    WHEN any(end IN ends WHERE end.outcome <> 'geometry') THEN 'undecided'
    ELSE 'linked'
  END
WITH subject, ends
UNWIND ends AS end
WITH subject, endNode(end) AS at, end.outcome AS outcome,
  min(coalesce(end.from, startNode(end).stepId)) AS from
FOREACH (once IN CASE outcome WHEN 'geometry' THEN [1] ELSE [] END |
  CREATE (subject)-[:LINKED_TO {derived: true, outcome: outcome}]->(at))
FOREACH (once IN CASE outcome WHEN 'geometry' THEN [] ELSE [1] END |
  CREATE (subject)-[:ENDS_AT {derived: true, outcome: outcome, from: from}]->(at))
