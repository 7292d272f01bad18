// An annotation is an outermost callout, or an occurrence in no callout that declares a link.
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
OPTIONAL MATCH (piece)-[:ITEM|DECLARES]->(named:RepresentationItem|PropertyDefinition)
WITH annotation, pieces,
  collect(toLower(toStringOrNull(piece.name))) + collect(toLower(toStringOrNull(named.name))) AS names
SET annotation.isNote = any(name IN names WHERE name =~ '(?s).*(note|text|label|title).*'),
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
