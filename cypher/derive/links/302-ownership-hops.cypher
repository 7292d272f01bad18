// A representation belongs to what it is the shape of, and to the representations that it is related
// to. A product definition belongs to those that it is related to. Neither runs from an assembly down
// to its components, or every part would belong to every other.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// if: several-shapes
MATCH (link:PropertyDefinitionRepresentation|RepresentationRelationship|ProductDefinitionRelationship)
MATCH (part)<-[from:USED_REPRESENTATION|REP_1|REP_2|RELATED_PRODUCT_DEFINITION|RELATING_PRODUCT_DEFINITION]-(link)
  -[:DEFINITION|REP_1|REP_2|RELATED_PRODUCT_DEFINITION|RELATING_PRODUCT_DEFINITION]->(named)
WHERE CASE
    WHEN link:PropertyDefinitionRepresentation THEN part:ShapeRepresentation
    WHEN link:AssemblyComponentUsage THEN type(from) = 'RELATED_PRODUCT_DEFINITION'
    // Exporters write the two ends of a placement in either order.
    WHEN link:RepresentationRelationshipWithTransformation THEN NOT EXISTS { (part)<-[:USED_REPRESENTATION]-(:ShapeDefinitionRepresentation) }
    ELSE true
  END
MATCH (named)-[:DEFINITION*0..1]->(whole)
WHERE part:Instance AND NOT whole:PropertyDefinition|Dangling
CREATE (part)-[:BELONGS_TO {derived: true}]->(whole)
