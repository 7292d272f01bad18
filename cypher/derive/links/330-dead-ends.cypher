// Says in words why each dead end is one, and records the chain of instances that leads to it.
// An attribute that starts with '<' was followed backwards.
// when: broken, partial, undecided
// parallel: yes
MATCH (subject:Subject)-[deadEnd:ENDS_AT]->(at)<-[last:TIED_TO|LEADS_TO]-(before)
WHERE before.stepId = deadEnd.from AND last.outcome = deadEnd.outcome
WITH subject, deadEnd, at, before, last ORDER BY last.via, last.attributes DESC
WITH subject, deadEnd, at, before, head(collect(last)) AS last
MATCH way = shortestPath((subject)-[:TIED_TO|LEADS_TO*0..]->(before))
WITH deadEnd, at, last, relationships(way) + last AS hops,
  '#' + at.stepId + coalesce(' ' + at.stepType, '') AS place, last(last.attributes) AS attribute,
  '#' + coalesce(last(last.via), before.stepId) AS holder
WITH *, attribute + ' of ' + holder + ' names ' + place + ', which' AS named
SET deadEnd.chain = COLLECT {
    UNWIND hops AS hop
    UNWIND hop.via + CASE WHEN hop.outcome = 'unset' OR hop.attributes = [] THEN [] ELSE [endNode(hop).stepId] END AS id
    RETURN id
  },
  deadEnd.attributes = COLLECT { UNWIND hops AS hop UNWIND hop.attributes AS name RETURN name },
  deadEnd.why = CASE deadEnd.outcome
    WHEN 'unset' THEN place + ' has nothing in ' + attribute
    WHEN 'dangling' THEN named + ' is not in the file'
    WHEN 'lost-occurrence' THEN named + ' is not in the file, so the path to the component is cut'
    WHEN 'outside' THEN named + ' lies in no representation'
    WHEN 'unowned' THEN named + ' lies in representation #' + last.body + ', a body that belongs to no product'
    WHEN 'other-part' THEN named + ' lies in representation #' + last.body + ', the shape of another part'
    WHEN 'empty' THEN coalesce(named, place) + ' has no usage, representation or member'
    WHEN 'cycle' THEN named + ' so is a member of itself'
    WHEN 'wrong-type' THEN named + ' is no shape aspect'
    WHEN 'no-dimension' THEN place + ', the value that the text shows, belongs to no dimension'
    WHEN 'external' THEN place + ' is defined in another file'
      + coalesce(', ' + coalesce(at.uri, at.externalFile, head([(at)<-[:ITEMS]-()-[:SOURCE]->(source) | toStringOrNull(source.source_id)])), '')
    WHEN 'lost-element' THEN place + " stands for '" + at.externalElement + "' in " + at.externalFile + ', which has no such element'
    WHEN 'dead-elsewhere' THEN place + " stands for '" + at.externalElement + "' in " + at.externalFile + coalesce(', where ' + last.there, '')
    WHEN 'partly-elsewhere' THEN place + " stands for '" + at.externalElement + "' in " + at.externalFile + ', where ' + last.there
    ELSE 'the way at ' + place + ' passes an entity that no known schema has'
  END
