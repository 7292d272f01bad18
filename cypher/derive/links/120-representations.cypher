// An aspect leads to the items of a representation of its own, if they can be geometry.
// needs: ShapeDefinitionRepresentation, ShapeAspect
MATCH (link:ShapeDefinitionRepresentation)-[:DEFINITION]->(property)-[:DEFINITION]->(aspect)
WHERE property:PropertyDefinition AND aspect:ShapeAspect|UnknownEntity
MATCH (link)-[:USED_REPRESENTATION]->(representation)-[items:ITEMS*0..1]->(item)
WHERE CASE size(items)
    WHEN 0 THEN NOT item:Representation
    ELSE NOT item:DraughtingCallout|AnnotationOccurrence|MeasureRepresentationItem|DescriptiveRepresentationItem
  END
CREATE (aspect)-[:LEADS_TO {
  derived: true, toItem: true,
  via: [property.stepId, link.stepId, representation.stepId][..2 + size(items)],
  attributes: ['<definition', '<definition', 'used_representation', 'items'][..3 + size(items)]
}]->(item)
