// ISO 10303-520 as exporters write it: the related aspect stands for the annotation, and the
// relating aspect for the geometry.
MATCH (association:ShapeAspectAssociativity)-[:RELATED_SHAPE_ASPECT]->(owner)
INCLUDE drawn-by-owner
OPTIONAL MATCH (association)-[:RELATING_SHAPE_ASPECT]->(aspect)
WITH *, coalesce(aspect, association) AS end
CREATE (piece)-[:DECLARES {
  derived: true,
  via: via + [link.stepId, property.stepId, owner.stepId, association.stepId],
  attributes: attributes + ['<used_representation', 'definition', 'definition', '<related_shape_aspect', 'relating_shape_aspect'],
  outcome: CASE WHEN aspect IS NULL THEN 'unset' END
}]->(end)
