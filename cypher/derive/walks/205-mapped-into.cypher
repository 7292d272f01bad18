// representations_mapped_into of ISO 10303-520: (mapped)-[:MAPPED_INTO]->(holder).
// `via` is the lowest-numbered mapped item that does it.
MATCH (item:MappedItem)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped:Representation)
MATCH (item)<-[:ITEMS]-(holder:Representation)
WITH mapped, holder, min(item.stepId) AS first
CREATE (mapped)-[:MAPPED_INTO {derived: true, via: [first]}]->(holder)
