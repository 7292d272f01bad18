// From `start` to each sheet, view or draughting model that shows it or its callouts, as `view`.
CALL (start) {
  CALL (start) {
    RETURN start AS drawn
    UNION
    MATCH (start:Subject)<-[:TIED_TO]-(drawn {linkKind: 'annotation'}) RETURN drawn
    UNION
    INCLUDE datum-labels
    RETURN label AS drawn
  }
  MATCH (drawn)-[:CONTENTS*0..1]->(piece)
  MATCH up = (piece)<-[*0..]-(holder)
  WHERE all(r IN relationships(up) WHERE type(r) = 'ITEMS' OR r.derived IS NULL
    AND startNode(r):RepresentationItem AND NOT type(r) IN ['STYLES', 'STYLE_CONTEXT', 'UNIT_COMPONENT'])
  WITH DISTINCT holder WHERE holder:Representation
  // A solid's representation is often mapped into views only by way of the part's plain one.
  MATCH (holder)(()<-[:REP_1|REP_2]-(:ShapeRepresentationRelationship&!RepresentationRelationshipWithTransformation)-[:REP_1|REP_2]->()){0,1}(whole)
  WITH DISTINCT holder, whole WHERE whole = holder OR whole.stepType = 'shape_representation'
  MATCH (whole)<-[:MAPPED_REPRESENTATION|MAPPING_SOURCE|ITEM|ITEMS*0..]-(outer)
  WITH DISTINCT outer
  MATCH (outer)(()<-[:REP_2]-(:PresentationRepresentationRelationship)-[:REP_1]->()){0,3}(view)
  WITH DISTINCT view WHERE view:DraughtingModel|PresentationArea|PresentationView
  RETURN view
}
