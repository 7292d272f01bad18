// An aspect of an assembly leads to the aspect of its component.
// One that gives only an identifier for that is a proxy.
MATCH (aspect:ComponentPathShapeAspect) WHERE aspect.component_shape_aspect IS NULL
OPTIONAL MATCH (aspect)-[:COMPONENT_SHAPE_ASPECT]->(component)
WITH aspect, component, coalesce(component, aspect) AS end
CREATE (aspect)-[:LEADS_TO {
  derived: true, via: [], attributes: ['component_shape_aspect'],
  outcome: CASE WHEN component IS NULL THEN 'unset' END
}]->(end)
