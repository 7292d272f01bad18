// Finds the strongly connected sets among the CYCLE_HOPs of each mark. Every member gets a property
// named by the mark, whose value is the set's lowest-numbered blamed instance.
//
// A search moves all that it reaches into a group of its own, and no later search leaves its group.
// Starts taken in random order split the groups as quicksort's pivots do, so that an instance is
// visited about log n times, whatever the graph's shape and numbering.
// sets: aspectCycle, calloutCycle, assemblyCycle, mappingCycle, textCycle, representationCycle,
//   occlusionCycle
// if: long-walks
MATCH (start:ShapeAspect|DraughtingCallout|MappedItem|CompositeText|ProductDefinitionUsage|RepresentationRelationship|OcclusionPrecedence)
  -[out:CYCLE_HOP {blamed: true}]->()
WITH DISTINCT start, out.mark AS mark
WHERE EXISTS { (start)<-[:CYCLE_HOP {mark: mark}]-() }
WITH start, mark, mark + 'Group' AS key
ORDER BY rand()
CALL (start, mark, key) {
  WITH coalesce(start[key], -1) AS group
  WHERE start[mark] IS NULL
  MATCH (start)-[hops:CYCLE_HOP*0..]->(below)
  WHERE all(hop IN hops WHERE hop.mark = mark AND coalesce(endNode(hop)[key], -1) = group)
  WITH DISTINCT below
  WITH collect(below) AS reached
  WHERE reached <> []
  FOREACH (below IN reached | SET below[key] = start.stepId)
  // Whatever in the new group leads back to the start shares a cycle with it.
  WITH reached
  CALL (start, mark, key) {
    MATCH (start)<-[hops:CYCLE_HOP*1..]-(member)
    WHERE all(hop IN hops WHERE hop.mark = mark AND startNode(hop)[key] = start.stepId)
    WITH DISTINCT member
    WITH collect(member) AS members,
      min(CASE WHEN EXISTS { (member)-[:CYCLE_HOP {mark: mark, blamed: true}]->() } THEN member.stepId END) AS lowest
    FOREACH (member IN members | SET member[mark] = lowest)
  }
  RETURN reached
}
UNWIND reached AS visited
WITH collect(DISTINCT [visited, key]) AS grouped
UNWIND grouped AS entry
WITH entry[0] AS visited, entry[1] AS key
REMOVE visited[key]
