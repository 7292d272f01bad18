// ISO 10303-520 as the standard has it: the association's own representation holds a curve of the
// annotation and the geometry.
MATCH (owner:ShapeAspectAssociativity)
INCLUDE drawn-by-owner
OPTIONAL MATCH (representation)-[:ITEMS]->(item) WHERE item <> member
WITH *, coalesce(item, representation) AS end
CREATE (piece)-[:DECLARES {
  derived: true, toItem: true, via: via, attributes: attributes + 'items',
  outcome: CASE WHEN item IS NULL THEN 'unset' END
}]->(end)
