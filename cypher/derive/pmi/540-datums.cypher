// Counts the features and the targets that establish each datum.
// parallel: yes
MATCH (datum:Datum) WHERE NOT datum:CommonDatum
OPTIONAL MATCH (datum)<-[:RELATED_SHAPE_ASPECT]-(:!DimensionalLocation)-[:RELATING_SHAPE_ASPECT]->(source)
WITH datum, count(CASE WHEN source:DatumFeature THEN 1 END) AS features, count(CASE WHEN source:DatumTarget THEN 1 END) AS targets
SET datum += {
  featureCount: features, targetCount: targets,
  pmiName: 'datum ' + coalesce(toStringOrNull(datum.identification), '?')
}
