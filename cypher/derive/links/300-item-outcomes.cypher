// An item is geometry if some representation holds it, directly or inside other items. A style that
// still points at a face does not keep the face in the part.
// parallel: yes
MATCH (start:ShapeAspect|ShapeAspectRelationship|UnknownEntity|DraughtingCallout|AnnotationOccurrence)
  -[hop:LEADS_TO|TIED_TO]->(item)
WHERE hop.toItem AND hop.outcome IS NULL AND item:Instance
WITH item, collect(hop) AS hops
INCLUDE item-holders
WITH DISTINCT item, hops, holder
WITH item, hops, min(CASE
    WHEN EXISTS { (holder)<-[:ITEMS]-(:Representation) } THEN 0
    WHEN holder:UnknownEntity AND holder <> item THEN 1
    ELSE 2
  END) AS best
UNWIND hops AS hop
SET hop.outcome = ['geometry', 'unknown-entity', 'outside'][best]
