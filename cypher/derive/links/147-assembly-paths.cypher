// A way into a component holds only while every occurrence on its path exists. Otherwise it gives
// place to a hop that ends where the path does. A hole keeps its faces if it loses a component.
MATCH (user:ComponentPathShapeAspect|ChainBasedItemIdentifiedRepresentationUsage|BasicRoundHoleOccurrenceInAssembly|CounterboreHoleOccurrenceInAssembly|CounterdrillHoleOccurrenceInAssembly|CountersinkHoleOccurrenceInAssembly)
MATCH (user)-[down:LOCATION|NODES|UNDIRECTED_LINK|MODIFIED_COMPONENTS*0..2]->(step)
// A chain names the relationship that places a component, and that is tied to the occurrence.
OPTIONAL MATCH (step)<-[:REPRESENTATION_RELATION]-(placing)-[:REPRESENTED_PRODUCT_RELATION]->(shape)-[:DEFINITION]->(occurrence:Dangling)
WITH user, down, step, placing, shape, occurrence, CASE
    WHEN EXISTS { (step)-[:LOCATION|UNDIRECTED_LINK]->() } THEN null
    WHEN step:ComponentPathShapeAspect|MultiLevelReferenceDesignator THEN 'location'
    WHEN step:ChainBasedItemIdentifiedRepresentationUsage THEN 'undirected_link'
  END AS unset
WHERE step:Dangling OR occurrence IS NOT NULL OR unset IS NOT NULL
OPTIONAL MATCH (user:ItemIdentifiedRepresentationUsage)-[:DEFINITION]->(used)
WITH user, unset, coalesce(used, user) AS aspect, coalesce(occurrence, step) AS end,
  CASE WHEN used IS NULL THEN [] ELSE [user.stepId] END + [r IN down | endNode(r).stepId]
    + CASE WHEN occurrence IS NULL THEN [] ELSE [placing.stepId, shape.stepId, occurrence.stepId] END AS passed,
  CASE WHEN used IS NULL THEN [] ELSE ['<definition'] END + [r IN down | toLower(type(r))]
    + CASE WHEN occurrence IS NULL THEN coalesce(unset, []) ELSE ['<representation_relation', 'represented_product_relation', 'definition'] END AS attributes
WHERE aspect:ShapeAspect|ShapeAspectRelationship AND NOT user:DraughtingModelItemAssociation
FOREACH (live IN [(aspect)-[hop:LEADS_TO]->() WHERE hop.outcome IS NULL
    AND (hop.via = [user.stepId] OR aspect = user AND hop.via = []) | hop] | DELETE live)
CREATE (aspect)-[:LEADS_TO {
  derived: true, attributes: attributes, via: CASE WHEN unset IS NULL THEN passed[..-1] ELSE passed END,
  outcome: CASE WHEN unset IS NULL THEN 'lost-occurrence' ELSE 'unset' END
}]->(end)
