// From each `start` to every `subject` that depends on it, in its own model or in one that refers to
// that. `relation` says how. `hops` has the relationships of a shortest way of that relation, and
// `via` the numbers on it that lie in the subject's model.
CALL (start) {
  INCLUDE impact-seeds
  CALL (seed) {
    MATCH up = ANY SHORTEST (seed)
      <-[r WHERE type(r) IN ['LEADS_TO', 'TIED_TO', 'HAS_COMPONENT', 'RESOLVES_TO', 'ITEMS', 'OF_SHAPE', 'MAGNITUDE',
          'CONSTITUENTS', 'BASE', 'REFERENCED_DATUM', 'OF_PRODUCT', 'FORMATION', 'LOCATION', 'UPPER_USAGE', 'NEXT_USAGE',
          'PLACED_BY', 'TRANSFORMATION_OPERATOR', 'TRANSFORM_ITEM_1', 'TRANSFORM_ITEM_2']
        OR type(r) = 'DEFINITION' AND startNode(r):ProductDefinitionShape
        OR type(r) = 'RELATED_PRODUCT_DEFINITION' AND startNode(r):AssemblyComponentUsage
        OR r.derived IS NULL AND startNode(r):RepresentationItem|FoundedItem|RepresentationMap
          AND NOT type(r) IN ['STYLES', 'STYLE_CONTEXT', 'OVER_RIDDEN_STYLE', 'UNIT_COMPONENT']]-*(reached)
    RETURN reached, up
  }
  RETURN reached, lead + relationships(up) AS way, 0 AS remoteness
  UNION ALL
  // A face takes its edges, corners and their curves along, but not the faces beyond them.
  MATCH under = (start)<-[:LOCATION|AXIS|REF_DIRECTION|POSITION|BASIS_SURFACE|CONTROL_POINTS_LIST|FACE_GEOMETRY*0..4]-(face)
  WHERE face:Face|Edge
  MATCH rim = (face)-[:BOUNDS|BOUND|EDGE_LIST|EDGE_ELEMENT|EDGE_START|EDGE_END|LOOP_VERTEX|POLYGON|VERTEX_GEOMETRY|EDGE_GEOMETRY|CURVE_3D|BASIS_CURVE|FACE_GEOMETRY*1..7]->(item)
  WITH item, head(collect(relationships(under) + relationships(rim))) AS lead
  CALL (item) {
    MATCH up = ANY SHORTEST (item)
      <-[r WHERE type(r) IN ['LEADS_TO', 'TIED_TO', 'HAS_COMPONENT', 'RESOLVES_TO']
        OR type(r) IN ['ELEMENTS', 'BASIS_CURVE', 'PARENT_CURVE', 'SEGMENTS', 'EDGE_ELEMENT', 'EDGE_LIST', 'CES_EDGES', 'ITEM_ELEMENT', 'CONTENTS']
        OR type(r) = 'ITEM' AND startNode(r):AnnotationOccurrence]-*(reached)
    RETURN reached, up
  }
  RETURN reached, lead + relationships(up) AS way, CASE type(last(lead)) WHEN 'FACE_GEOMETRY' THEN 0 ELSE 1 END AS remoteness
}
CALL (start, reached, way, remoteness) {
  RETURN reached AS dependant, way AS hops, remoteness AS rank
  UNION ALL
  MATCH citing = (reached)<-[:DATUM_SYSTEM]-()<-[:TIED_TO|RESOLVES_TO*0..4]-(dependant)
  RETURN dependant, way + relationships(citing) AS hops,
    CASE WHEN start:Datum|DatumSystem|GeneralDatumReference|DatumReference THEN 0 ELSE 2 END AS rank
}
WITH start, dependant, hops, rank WHERE dependant:Subject
MATCH paired = (dependant)(()<-[:RELATING_DRAUGHTING_CALLOUT|RELATED_DRAUGHTING_CALLOUT]-(:DimensionPair)
  -[:RELATING_DRAUGHTING_CALLOUT|RELATED_DRAUGHTING_CALLOUT]->()){0,1}(subject)
WITH start, subject, rank, hops + relationships(paired) AS hops WHERE subject:Subject AND subject <> start
WITH *, last([i IN range(0, size(hops) - 1) WHERE type(hops[i]) = 'RESOLVES_TO']) AS crossing
WITH subject, rank, hops, reduce(
  ids = [CASE WHEN crossing IS NULL THEN start.stepId ELSE startNode(hops[crossing]).stepId END],
  hop IN hops[coalesce(crossing + 1, 0)..] | ids + CASE last(ids)
    WHEN endNode(hop).stepId THEN reverse([id IN coalesce(hop.via, []) WHERE id <> last(ids)]) + startNode(hop).stepId
    ELSE coalesce(hop.via, []) + endNode(hop).stepId
  END) AS via
ORDER BY rank, size(via), via
WITH subject, head(collect({via: via, hops: hops, rank: rank})) AS closest
WITH subject, closest.via AS via, closest.hops AS hops, ['direct', 'boundary', 'indirect'][closest.rank] AS relation
