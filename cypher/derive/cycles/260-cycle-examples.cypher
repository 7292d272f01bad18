// Gives each blamed instance on a cycle an example: MARKPath lists it, and MARKText puts it in words.
// Where more than 100 of them form one set, only the first is searched from, and the others quote it.
// sets: aspectCyclePath, aspectCycleText, calloutCyclePath, calloutCycleText, assemblyCyclePath,
//   assemblyCycleText, mappingCyclePath, mappingCycleText, textCyclePath, textCycleText,
//   representationCyclePath, representationCycleText, occlusionCyclePath, occlusionCycleText
// if: long-walks
MATCH (member:ShapeAspect|DraughtingCallout|MappedItem|CompositeText|ProductDefinitionUsage|RepresentationRelationship|OcclusionPrecedence)
  -[out:CYCLE_HOP {blamed: true}]->(next)
WHERE member[out.mark] = next[out.mark]
WITH member, out
ORDER BY member.stepId, next.stepId, out.via
WITH member, out.mark AS mark, head(collect(out)) AS out
ORDER BY member.stepId
WITH member.stepModel AS model, mark, member[mark] AS set, collect(out) AS outs
UNWIND CASE WHEN size(outs) > 100 THEN outs[..1] ELSE outs END AS out
WITH mark, set, out, startNode(out) AS member, endNode(out) AS next,
  CASE WHEN size(outs) > 100 THEN outs[1..] ELSE [] END AS quoting
MATCH back = shortestPath((next)-[:CYCLE_HOP*0..]->(member))
WHERE all(hop IN relationships(back) WHERE hop.mark = mark AND endNode(hop)[mark] = set)
WITH mark, member, quoting, COLLECT {
  UNWIND [out] + relationships(back) AS hop
  UNWIND [startNode(hop).stepId] + coalesce(hop.via, []) AS id
  RETURN id
} + member.stepId AS path
WITH mark, member, quoting, path,
  reduce(text = '', id IN path[..-1][..12] | text + '#' + id + ' > ')
  + CASE WHEN size(path) > 13 THEN toString(size(path) - 13) + ' more > ' ELSE '' END
  + '#' + member.stepId AS text
SET member[mark + 'Path'] = path, member[mark + 'Text'] = text
WITH mark, quoting, text
UNWIND quoting AS out
WITH mark, text, startNode(out) AS other
SET other[mark + 'Text'] = 'among the cycles of its tangle is ' + text
