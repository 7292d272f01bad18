// From `owner` to each `piece` of annotation that is, or that draws, a `member` of the owner's
// `representation`. `via` and `attributes` give the way from the piece to that representation.
MATCH (owner)<-[:DEFINITION]-(property)<-[:DEFINITION]-(link:ShapeDefinitionRepresentation)
  -[:USED_REPRESENTATION]->(representation)-[:ITEMS]->(member)
MATCH drawn = (piece:DraughtingCallout|AnnotationOccurrence)-[:ITEM|BOUNDARIES*0..2]->(member)
WHERE [r IN relationships(drawn) | type(r)] IN [[], ['ITEM'], ['ITEM', 'BOUNDARIES']]
WITH *, [n IN tail(nodes(drawn)) | n.stepId] + representation.stepId AS via,
  [r IN relationships(drawn) | toLower(type(r))] + '<items' AS attributes
