// A dimension's text maps the representation of its value, which belongs to the dimension.
MATCH (text:DimensionTextAssociativity)<-[:COLLECTED_TEXT*0..]-(drawn)
WITH DISTINCT text, drawn
MATCH (piece:AnnotationOccurrence)-[:ITEM]->(drawn)
OPTIONAL MATCH (text)-[:MAPPING_SOURCE]->(map)
OPTIONAL MATCH (map)-[:MAPPED_REPRESENTATION]->(value)
OPTIONAL MATCH (value)<-[:REPRESENTATION]-(owner:DimensionalCharacteristicRepresentation)
OPTIONAL MATCH (owner)-[:DIMENSION]->(dimension)
WITH piece, owner, value, [n IN [text, map, value, owner, dimension] WHERE n IS NOT NULL] AS passed
WITH piece, passed, last(passed) AS end, CASE
    WHEN size(passed) = 5 OR last(passed).stepType IS NULL THEN null
    WHEN value IS NOT NULL AND owner IS NULL THEN 'no-dimension'
    ELSE 'unset'
  END AS outcome
WITH piece, end, outcome, CASE outcome WHEN 'unset' THEN passed ELSE passed[..-1] END AS between
CREATE (piece)-[:DECLARES {
  derived: true, outcome: outcome, via: [n IN between | n.stepId],
  attributes: ['item', 'mapping_source', 'mapped_representation', '<representation', 'dimension'][..size(between) + 1]
}]->(end)
