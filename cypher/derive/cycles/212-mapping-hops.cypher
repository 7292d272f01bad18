// From a representation to the mapped items in it, and from each to the representation it maps.
MATCH (item:MappedItem)-[:MAPPING_SOURCE]->(map)-[:MAPPED_REPRESENTATION]->(mapped:Representation)
CREATE (item)-[:CYCLE_HOP {derived: true, mark: 'mappingCycle', blamed: true, via: [map.stepId]}]->(mapped)
WITH item
MATCH (item)-[:USED_IN]->(holder)
CREATE (holder)-[:CYCLE_HOP {derived: true, mark: 'mappingCycle'}]->(item)
