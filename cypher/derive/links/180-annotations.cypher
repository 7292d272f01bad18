// An annotation is an outermost callout, or an occurrence in no callout that declares a link.
// parallel: yes
MATCH (annotation:DraughtingCallout|AnnotationOccurrence)
WHERE NOT EXISTS { (annotation)<-[:HAS_COMPONENT]-() }
  AND (annotation:DraughtingCallout OR
    EXISTS { (annotation)-[:DECLARES]->() } AND NOT EXISTS { (annotation)<-[:CONTENTS]-() })
SET annotation:Subject, annotation.linkKind = 'annotation'
WITH annotation
MATCH (annotation)-[:HAS_COMPONENT|CONTENTS*0..]->(piece)
WITH DISTINCT annotation, piece
WITH annotation, collect(piece) AS pieces
UNWIND pieces AS piece
OPTIONAL MATCH (piece)-[edge:ITEM|DECLARES]->(named)
WITH annotation, pieces, count(edge.associated) > 0 AS associated,
  collect(toLower(toStringOrNull(piece.name)))
    + collect(toLower(CASE type(edge) WHEN 'ITEM' THEN toStringOrNull(named.name) ELSE edge.property END)) AS names
// Names come in any language, but exporters name the drawn item in English if it needs geometry.
SET annotation.isNote = any(name IN names WHERE name =~ '(?s).*(?<![a-z])(note|text|label|title)s?(?![a-z]).*')
    OR associated AND none(name IN names + annotation.stepType WHERE name =~
      '(?s).*(dimension|size|tolerance|datum|roughness|texture|surface_condition|weld|(?<!com|dis)position|profile|runout|symmetry|'
      + '(flat|straight|round)ness|(circular|cylindric|perpendicular|angular|coaxial|concentric)ity|parallelism).*'),
  annotation.showsDimension = any(name IN names WHERE name ENDS WITH ' dimension')
    OR annotation:DimensionCallout|DimensionCurveDirectedCallout|LeaderDirectedDimension|OrdinateDimension|StructuredDimensionCallout
WITH annotation, pieces
UNWIND pieces AS piece
MATCH (piece)-[declared:DECLARES]->(end)
WHERE CASE
    WHEN declared.outcome IS NOT NULL OR end.stepType IS NULL THEN true
    WHEN declared.toItem THEN NOT end IN pieces
    // A general note often points at an aspect that was never meant to have geometry.
    WHEN annotation.isNote AND end.stepType = 'shape_aspect' THEN EXISTS { (end)-[:LEADS_TO]->() }
    ELSE end:ShapeAspect|DimensionalSize|DimensionalLocation|GeometricTolerance|ProductDefinitionShape|UnknownEntity
  END
CREATE (annotation)-[:TIED_TO {
  derived: true, toItem: declared.toItem, outcome: declared.outcome,
  via: CASE piece WHEN annotation THEN [] ELSE [piece.stepId] END + declared.via,
  attributes: CASE piece WHEN annotation THEN [] ELSE ['contents'] END + declared.attributes
}]->(end)
