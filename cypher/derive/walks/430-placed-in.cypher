// (placed)-[:PLACED_IN]->(host): the two ways in which ISO 10303-46 builds a picture or a table
// out of smaller ones. `via` is the relationship or the mapped item that does it.
MATCH (placed:PresentationRepresentation|TableRecordRepresentation|TableRecordFieldRepresentation)
CALL (placed) {
  MATCH (placed)<-[:REP_2]-(via:RepresentationRelationship)-[:REP_1]->(host)
  RETURN via, host
  UNION
  MATCH (placed)<-[:MAPPED_REPRESENTATION]-()<-[:MAPPING_SOURCE]-(via:MappedItem)-[:USED_IN]->(host)
  RETURN via, host
}
CREATE (placed)-[:PLACED_IN {derived: true, via: [via.stepId]}]->(host)
