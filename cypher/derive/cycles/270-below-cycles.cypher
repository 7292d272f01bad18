// Three functions of ISO 10303-46 also reject a relationship that hangs below a cycle. It gets the
// cycle's example, without the mark.
// needs: PresentationRepresentationRelationship|SymbolRepresentationRelationship|OcclusionPrecedence
// if: long-walks
MATCH (member:RepresentationRelationship|OcclusionPrecedence)
UNWIND ['representationCycle', 'occlusionCycle'] AS mark
WITH member, mark
WHERE member[mark] IS NOT NULL
ORDER BY member.stepId
CALL (member, mark) {
  MATCH (member)-[hops:CYCLE_HOP*1..]->(below)
  WHERE all(hop IN hops WHERE hop.mark = mark AND endNode(hop)[mark + 'Text'] IS NULL)
  WITH DISTINCT below
  WITH collect(below) AS reached
  FOREACH (below IN reached |
    SET below[mark + 'Text'] = member[mark + 'Text'],
      below[mark + 'Path'] = CASE WHEN size(member[mark + 'Path']) <= 201 THEN member[mark + 'Path'] END)
}
