// topic: 4. Representations
// about: Each set of instances that contain or map each other, with an example cycle
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
MATCH (member)-[hop:CYCLE_HOP]->(next)
WHERE member.stepModel = model.stepModel AND member[hop.mark] = next[hop.mark]
WITH model, hop.mark AS mark, member[hop.mark] AS first, member
ORDER BY member.stepId
WITH model, mark, first, collect(DISTINCT member) AS members
RETURN model.name AS model, replace(mark, 'Cycle', '') AS among,
  head([member IN members WHERE member.stepId = first | member[mark + 'Text']]) AS example,
  size(members) AS size, members[..25] AS members
ORDER BY model, among, example
