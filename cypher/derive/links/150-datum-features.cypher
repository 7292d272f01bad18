// A datum leads to its features and targets. Some exporters put the geometry on the datum and leave
// the feature bare: the hop then runs the other way, and the feature is no fault.
MATCH (datum:Datum)<-[:RELATED_SHAPE_ASPECT]-(relationship)
WHERE NOT relationship:DimensionalLocation|ShapeAspectAssociativity|FeatureForDatumTargetRelationship
OPTIONAL MATCH (relationship)-[:RELATING_SHAPE_ASPECT]->(named)
WITH datum, relationship, named, coalesce(named, relationship) AS feature
WHERE NOT feature:CommonDatum
WITH datum, collect({
    via: [relationship.stepId], feature: feature, unset: named IS NULL,
    bare: feature:DatumFeature AND NOT EXISTS { (feature)-[:LEADS_TO]->() }
  }) AS ways
WITH datum, ways, any(way IN ways WHERE NOT way.bare) OR EXISTS { (datum)-[:LEADS_TO]->() } AS hasOther
UNWIND ways AS way
WITH way, way.bare AND hasOther AS reversed, datum
WITH way, reversed,
  CASE WHEN reversed THEN way.feature ELSE datum END AS start,
  CASE WHEN reversed THEN datum ELSE way.feature END AS end
CREATE (start)-[:LEADS_TO {
  derived: true, via: way.via,
  attributes: CASE WHEN reversed THEN ['<relating_shape_aspect', 'related_shape_aspect']
    ELSE ['<related_shape_aspect', 'relating_shape_aspect'] END,
  outcome: CASE WHEN way.unset THEN 'unset' WHEN way.bare AND NOT reversed THEN 'empty' END
}]->(end)
