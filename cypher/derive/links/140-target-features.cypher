// A datum target leads to the feature that it lies on.
MATCH (relationship:FeatureForDatumTargetRelationship)-[:RELATED_SHAPE_ASPECT]->(target:ShapeAspect)
OPTIONAL MATCH (relationship)-[:RELATING_SHAPE_ASPECT]->(feature)
WITH target, relationship, feature, coalesce(feature, relationship) AS end
CREATE (target)-[:LEADS_TO {
  derived: true, via: [relationship.stepId],
  attributes: ['<related_shape_aspect', 'relating_shape_aspect'],
  outcome: CASE WHEN feature IS NULL THEN 'unset' END
}]->(end)
