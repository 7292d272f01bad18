// Aspect membership. A member that has none of its own lies on no cycle.
// needs: ShapeAspectRelationship
MATCH (aspect:ShapeAspect)-[hop:LEADS_TO {member: true}]->(member)
WHERE EXISTS { (member)-[:LEADS_TO {member: true}]->() }
CREATE (aspect)-[:CYCLE_HOP {derived: true, mark: 'aspectCycle', blamed: true, via: hop.via}]->(member)
