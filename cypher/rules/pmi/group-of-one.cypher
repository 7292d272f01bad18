// id: pmi.group-of-one
// clause: PMI practice, groups of features
// severity: note
// reason: Exporters make a group for several faces or features. One that holds a single item may have
//   lost the others, though what is left of its link is whole.
// remedy: Check that the dimension or tolerance on it covers all the faces that are meant.
MATCH (subject:CompositeShapeAspect)
WHERE NOT subject:ContinuousShapeAspect AND COUNT { MATCH (subject)-[:LEADS_TO]->(member) RETURN DISTINCT member } = 1
MATCH (subject)-[:LEADS_TO {member: true}]->(member)
// The bound keeps a long chain of such groups from being walked once for each of them.
MATCH (member)-[:LEADS_TO*0..10 {onward: true}]->(reached)
WITH DISTINCT subject, member, reached
MATCH (reached)-[:LEADS_TO {outcome: 'geometry'}]->(item)
WITH subject, member, collect(DISTINCT item) AS items WHERE size(items) = 1
RETURN subject, 'the group has one member, #' + member.stepId + ', on ' + CASE WHEN head(items):Face THEN 'face' ELSE 'item' END
  + ' #' + items[0].stepId + ' alone; others may be lost' AS message
