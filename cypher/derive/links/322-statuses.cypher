// A subject's status follows from those of its ties. A tie to another subject has that one's status,
// so a later round builds on the earlier ones.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// round: dimension
// round: datum
// round: tolerance
// round: annotation
// parallel: yes
MATCH (subject:Subject) WHERE subject.linkKind = $round
OPTIONAL MATCH (subject)-[tie:TIED_TO]->(end)
WITH subject, collect(CASE tie.outcome WHEN 'subject' THEN end.linkStatus ELSE coalesce(tie.status, tie.outcome) END) AS states
SET subject.linkStatus = CASE
    // A dimension needs each of its ends; an annotation lives by any one of its ties.
    WHEN 'broken' IN states AND ($round <> 'annotation' OR all(state IN states WHERE state IN ['broken', 'whole-part'])) THEN 'broken'
    WHEN 'undecided' IN states THEN 'undecided'
    WHEN 'broken' IN states OR 'partial' IN states THEN 'partial'
    WHEN 'linked' IN states THEN 'linked'
    ELSE coalesce(head(states), 'unlinked')
  END
