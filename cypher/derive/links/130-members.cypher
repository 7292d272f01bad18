// An aspect leads to its members and sources. A datum is a member of a common datum alone.
// parallel: yes
MATCH (relationship:ShapeAspectRelationship)-[:RELATING_SHAPE_ASPECT]->(aspect)
WHERE aspect:ShapeAspect|UnknownEntity
  AND NOT relationship:DimensionalLocation|ShapeAspectAssociativity|FeatureForDatumTargetRelationship
OPTIONAL MATCH (relationship)-[:RELATED_SHAPE_ASPECT]->(member)
WITH aspect, relationship, member, coalesce(member, relationship) AS end
WHERE NOT end:Datum OR aspect:CommonDatum
CREATE (aspect)-[:LEADS_TO {
  derived: true, member: CASE WHEN member IS NOT NULL THEN true END,
  via: [relationship.stepId], attributes: ['<relating_shape_aspect', 'related_shape_aspect'],
  outcome: CASE WHEN member IS NULL THEN 'unset' END
}]->(end)
