// item_in_context of ISO 10303-43. Takes `box`, and gives the `contexts` of the representations
// that hold it, directly or inside other representation items.
WITH *, COLLECT {
  MATCH (box)<-[references*0..]-(holder)
  WHERE all(reference IN references WHERE
    reference.derived IS NULL AND startNode(reference):RepresentationItem)
  WITH DISTINCT holder
  MATCH (holder)<-[:ITEMS]-(:Representation)-[:CONTEXT_OF_ITEMS]->(itsContext)
  RETURN DISTINCT itsContext
} AS contexts
