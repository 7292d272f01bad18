// An aspect of an assembly depends on each occurrence on its path, and on what places that.
MATCH (user:ComponentPathShapeAspect|ChainBasedItemIdentifiedRepresentationUsage)
MATCH (user)-[:LOCATION|UNDIRECTED_LINK|UPPER_USAGE|NEXT_USAGE*1..]->(step:Instance)
WITH DISTINCT user, step
OPTIONAL MATCH (user:ItemIdentifiedRepresentationUsage)-[:DEFINITION]->(used)
WITH user, used, coalesce(used, user) AS aspect, [step]
  + [(step)<-[:DEFINITION]-()<-[:REPRESENTED_PRODUCT_RELATION]-()-[:REPRESENTATION_RELATION]->(placing) | placing]
  + [(step)<-[:REPRESENTATION_RELATION]-()-[:REPRESENTED_PRODUCT_RELATION]->()-[:DEFINITION]->(occurrence) | occurrence]
  + [(step:MappedItem)<-[:ITEMS]-()<-[:USED_REPRESENTATION]-()-[:DEFINITION]->()-[:DEFINITION]->(occurrence:AssemblyComponentUsage) | occurrence] AS placers
WHERE aspect:ShapeAspect|ShapeAspectRelationship
UNWIND placers AS placer
CREATE (aspect)-[:PLACED_BY {derived: true, via: CASE WHEN used IS NULL THEN [] ELSE [user.stepId] END}]->(placer)
