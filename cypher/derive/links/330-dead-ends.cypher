// Says in words why each dead end is one, and records the chain of instances that leads to it.
// An attribute that starts with '<' was followed backwards.
// when: broken, partial, undecided
MATCH (subject:Subject)-[deadEnd:ENDS_AT]->(at)<-[last:TIED_TO|LEADS_TO]-(before)
WHERE before.stepId = deadEnd.from AND last.outcome = deadEnd.outcome
WITH subject, deadEnd, at, before, head(collect(last)) AS last
MATCH way = shortestPath((subject)-[:TIED_TO|LEADS_TO*0..]->(before))
WITH deadEnd, relationships(way) + last AS hops,
  '#' + at.stepId + coalesce(' ' + at.stepType, '') AS place, last(last.attributes) AS attribute,
  '#' + coalesce(last(last.via), before.stepId) AS holder
SET deadEnd.chain = COLLECT {
    UNWIND hops AS hop
    UNWIND hop.via + CASE WHEN hop.outcome = 'unset' OR hop.attributes = [] THEN [] ELSE [endNode(hop).stepId] END AS id
    RETURN id
  },
  deadEnd.attributes = COLLECT { UNWIND hops AS hop UNWIND hop.attributes AS name RETURN name },
  deadEnd.why = CASE deadEnd.outcome
    WHEN 'unset' THEN place + ' has nothing in ' + attribute
    WHEN 'dangling' THEN attribute + ' of ' + holder + ' names ' + place + ', which is not in the file'
    WHEN 'outside' THEN attribute + ' of ' + holder + ' names ' + place + ', which lies in no representation'
    WHEN 'empty' THEN coalesce(attribute + ' of ' + holder + ' names ' + place + ', which', place) + ' has no usage, representation or member'
    WHEN 'cycle' THEN attribute + ' of ' + holder + ' names ' + place + ', which so is a member of itself'
    WHEN 'wrong-type' THEN attribute + ' of ' + holder + ' names ' + place + ', which is no shape aspect'
    WHEN 'no-dimension' THEN place + ', the value that the text shows, belongs to no dimension'
    WHEN 'external' THEN place + ' is defined in another file'
    ELSE 'the way at ' + place + ' passes an entity that no known schema has'
  END
