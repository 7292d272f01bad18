// From `start` to each `seed` that changes with it, though nothing leads from there to it. `lead` is the way.
CALL (start) {
  RETURN start AS seed, [] AS lead
  UNION
  // A container changes with all that it holds, and a product with its shape. A face is no container.
  CALL (start) {
    MATCH (start:Representation|SolidModel|ConnectedFaceSet|GeometricSet|ShellBasedSurfaceModel|TessellatedSolid|TessellatedShell|AnnotationPlane)
    RETURN start AS container, [] AS owning
    UNION
    MATCH owned = (start:Product|ProductDefinitionFormation|ProductDefinition|ProductDefinitionShape)
      <-[:OF_PRODUCT|FORMATION|DEFINITION*0..3]-(:ProductDefinitionShape)
      <-[:DEFINITION]-(:ShapeDefinitionRepresentation)-[:USED_REPRESENTATION]->(container)
    RETURN container, relationships(owned) AS owning
  }
  MATCH beside = (container)(()<-[:REP_1|REP_2]-(:ShapeRepresentationRelationship&!RepresentationRelationshipWithTransformation)-[:REP_1|REP_2]->()){0,1}(whole)
  WHERE length(beside) = 0 OR container.stepType = 'shape_representation'
  CALL (whole) {
    MATCH down = ANY SHORTEST (whole)
      -[r WHERE r.derived IS NULL AND (type(r) IN ['ITEMS', 'ELEMENTS']
        OR startNode(r):RepresentationItem&!StyledItem&!MappedItem)]->+
      (part WHERE part:Subject OR EXISTS { (part)<-[:LEADS_TO|TIED_TO|CONTENTS|RESOLVES_TO]-() })
    RETURN part, down
  }
  RETURN part AS seed, owning + relationships(beside) + relationships(down) AS lead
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
