// id: shape_aspect_associativity.wr3
// clause: ISO 10303-520, shape_aspect_associativity WR3
// severity: error
// reason: The association's representation names the one annotation curve that touches the
//   geometry. With none or several, nobody can tell which end follows which.
// remedy: Let the representation hold the geometry and one curve: that of the leader, the
//   projection line or the fill area's boundary.
// erratum: The 1999 text negates "is a curve", so that no valid association passes. steplink
//   requires what the prose does: exactly one item is such a curve.
MATCH (subject:ShapeAspectAssociativity)<-[:DEFINITION]-(:PropertyDefinition)
  <-[:DEFINITION]-(:ShapeDefinitionRepresentation)-[:USED_REPRESENTATION]->(pair)
WHERE pair.items = [] OR EXISTS { (pair)-[:ITEMS]->() }
WITH subject, pair, COUNT {
  (pair)-[:ITEMS]->(curve:Curve)
  WHERE EXISTS { (curve)<-[:ITEM]-(:LeaderCurve|ProjectionCurve) }
    OR EXISTS { (curve)<-[:BOUNDARIES]-(:AnnotationFillArea) }
} AS curves
WHERE curves <> 1
RETURN subject, 'its representation #' + pair.stepId + ' holds ' + curves
  + ' curves of leaders, projection lines or fill boundaries, not one' AS message
