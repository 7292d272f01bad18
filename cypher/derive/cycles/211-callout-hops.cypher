// Callout components.
// needs: DimensionCalloutRelationship|DimensionCalloutComponentRelationship
MATCH (callout:DraughtingCallout)-[hop:HAS_COMPONENT]->(component)
CREATE (callout)-[:CYCLE_HOP {derived: true, mark: 'calloutCycle', blamed: true, via: hop.via}]->(component)
