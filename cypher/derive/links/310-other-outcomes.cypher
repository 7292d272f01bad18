// What each remaining hop arrives at. The walk goes on only over hops marked `onward`.
// parallel: yes
MATCH (start:ShapeAspect|ShapeAspectRelationship|UnknownEntity|DimensionalSize|GeometricTolerance|DraughtingCallout|AnnotationOccurrence)
  -[hop:LEADS_TO|TIED_TO]->(end)
WHERE hop.outcome IS NULL OR hop.outcome = 'empty'
WITH start, hop, end,
  type(hop) = 'TIED_TO' AND start.linkKind IN ['tolerance', 'annotation'] AS mayDefer
WITH hop, CASE
    WHEN end:Dangling THEN 'dangling'
    WHEN end:External THEN 'external'
    WHEN mayDefer AND end.linkKind IN ['dimension', 'tolerance'] AND end.linkKind <> start.linkKind THEN 'subject'
    WHEN mayDefer AND end:ProductDefinitionShape THEN 'whole-part'
    WHEN hop.member AND start.aspectCycle = end.aspectCycle THEN 'cycle'
    WHEN hop.outcome IS NULL AND EXISTS { (end)-[:LEADS_TO]->() } THEN 'aspect'
    WHEN end:ComponentPathShapeAspect AND end.component_shape_aspect IS NOT NULL THEN 'external'
    WHEN NOT end:ShapeAspect THEN CASE WHEN end:UnknownEntity THEN 'unknown-entity' ELSE 'wrong-type' END
    ELSE coalesce(head(COLLECT {
      MATCH (end)<-[r]-(user:UnknownEntity|AppliedExternalIdentificationAssignment)
      WHERE type(r) =~ 'ATTRIBUTE_[0-9]+|ITEMS'
      RETURN CASE WHEN user:UnknownEntity THEN 'unknown-entity' ELSE 'external' END
    }), 'empty')
  END AS outcome
SET hop.outcome = outcome, hop.onward = CASE WHEN outcome IN ['aspect', 'cycle'] THEN true END
