// A callout has the callouts that are its primary, secondary, prefix and suffix.
MATCH (relationship:DimensionCalloutRelationship|DimensionCalloutComponentRelationship)
MATCH (callout:Instance)<-[:RELATING_DRAUGHTING_CALLOUT]-(relationship)
  -[:RELATED_DRAUGHTING_CALLOUT]->(component:Instance)
CREATE (callout)-[:HAS_COMPONENT {derived: true, via: [relationship.stepId]}]->(component)
