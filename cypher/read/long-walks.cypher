// Gives a row if some walk takes 30 CYCLE_HOPs. A cycle allows walks of any length, and few sound
// files nest so deep, so this spares most files the search for cycles.
MATCH (start:ShapeAspect|DraughtingCallout|MappedItem|CompositeText|ProductDefinitionUsage|RepresentationRelationship|OcclusionPrecedence)
WITH collect(start) AS starts
WITH reduce(ends = starts, hop IN range(1, 30) | COLLECT {
  UNWIND ends AS end
  MATCH (end)-[:CYCLE_HOP]->(next)
  RETURN DISTINCT next
}) AS ends
WHERE ends <> []
RETURN size(ends) AS ends
