// From each `start` to every `subject` that depends on it. `via` has the instance numbers of a
// shortest way there, and `hops` its relationships.
CALL (start) {
  RETURN start AS seed, [] AS lead
  UNION
  // A container changes with all that it holds. A face is no container: its edges are shared.
  MATCH (start:Representation|SolidModel|ConnectedFaceSet|GeometricSet|ShellBasedSurfaceModel|TessellatedSolid|TessellatedShell|AnnotationPlane)
  MATCH beside = (start)(()<-[:REP_1|REP_2]-(:ShapeRepresentationRelationship&!RepresentationRelationshipWithTransformation)-[:REP_1|REP_2]->()){0,1}(whole)
  WHERE length(beside) = 0 OR start.stepType = 'shape_representation'
  CALL (whole) {
    MATCH down = ANY SHORTEST (whole)
      -[r WHERE r.derived IS NULL AND (type(r) IN ['ITEMS', 'ELEMENTS']
        OR startNode(r):RepresentationItem&!StyledItem&!MappedItem)]->+
      (part WHERE part:Subject OR EXISTS { (part)<-[:LEADS_TO|TIED_TO|CONTENTS]-() })
    RETURN part, down
  }
  RETURN part AS seed, relationships(beside) + relationships(down) AS lead
  UNION
  // A usage or a relationship is part of a link, and so bears on the link's owner.
  MATCH near = (start)-[:DEFINITION|USED_REPRESENTATION|IDENTIFIED_ITEM|RELATING_SHAPE_ASPECT|RELATED_SHAPE_ASPECT|RELATED_ANNOTATION_OCCURRENCE|ITEMS*1..5]-(owner)
  WHERE start:ItemIdentifiedRepresentationUsage|ShapeAspectRelationship|AnnotationOccurrenceRelationship|PropertyDefinition|PropertyDefinitionRepresentation
    AND EXISTS { (owner)-[hop:LEADS_TO|DECLARES]->() WHERE all(n IN nodes(near)[..-1] WHERE n.stepId IN hop.via) }
  RETURN owner AS seed, relationships(near) AS lead
  UNION
  // A dimension's value and limits point at the dimension, not the other way.
  MATCH stated = (start)<-[:ITEMS|REPRESENTATION|LOWER_BOUND|UPPER_BOUND|RANGE*0..2]-
    (:DimensionalCharacteristicRepresentation|PlusMinusTolerance)-[:DIMENSION|TOLERANCED_DIMENSION]->(dimension)
  RETURN dimension AS seed, relationships(stated) AS lead
  UNION
  INCLUDE datum-labels
  RETURN label AS seed, relationships(labelled) AS lead
}
CALL (seed) {
  MATCH up = ANY SHORTEST (seed)
    <-[r WHERE type(r) IN ['LEADS_TO', 'TIED_TO', 'HAS_COMPONENT', 'ITEMS', 'OF_SHAPE', 'MAGNITUDE',
        'DATUM_SYSTEM', 'CONSTITUENTS', 'BASE', 'REFERENCED_DATUM']
      OR r.derived IS NULL AND startNode(r):RepresentationItem|FoundedItem|RepresentationMap
        AND NOT type(r) IN ['STYLES', 'STYLE_CONTEXT', 'OVER_RIDDEN_STYLE', 'UNIT_COMPONENT']]-*(reached)
  RETURN reached, up
}
WITH start, reached, lead + relationships(up) AS hops WHERE reached:Subject
MATCH paired = (reached)(()<-[:RELATING_DRAUGHTING_CALLOUT|RELATED_DRAUGHTING_CALLOUT]-(:DimensionPair)
  -[:RELATING_DRAUGHTING_CALLOUT|RELATED_DRAUGHTING_CALLOUT]->()){0,1}(subject)
WITH start, subject, hops + relationships(paired) AS hops WHERE subject:Subject AND subject <> start
WITH start, subject, hops, reduce(ids = [start.stepId], hop IN hops | ids + CASE last(ids)
    WHEN endNode(hop).stepId THEN reverse([id IN coalesce(hop.via, []) WHERE id <> last(ids)]) + startNode(hop).stepId
    ELSE coalesce(hop.via, []) + endNode(hop).stepId
  END) AS via
ORDER BY size(via), via
WITH subject, head(collect({via: via, hops: hops})) AS shortest
WITH subject, shortest.via AS via, shortest.hops AS hops
