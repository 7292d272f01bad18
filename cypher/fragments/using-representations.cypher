// using_representations of ISO 10303-43. Takes `item`, and gives one row for each `representation`
// that holds it, directly or inside other items.
CALL (item) {
  MATCH (item)<-[references*0..]-(holder)
  WHERE all(reference IN references WHERE
    reference.derived IS NULL AND startNode(reference):RepresentationItem|FoundedItem)
  WITH DISTINCT holder
  MATCH (holder)<-[:ITEMS]-(representation:Representation)
  RETURN DISTINCT representation
}
