// From rep_1 through a relationship to rep_2. ISO 10303-46 follows relationships of every kind.
// needs: PresentationRepresentationRelationship|SymbolRepresentationRelationship
MATCH (relationship:RepresentationRelationship)-[:REP_1]->(parent:Representation|UnknownEntity)
CREATE (parent)-[:CYCLE_HOP {derived: true, mark: 'representationCycle'}]->(relationship)
WITH relationship
MATCH (relationship)-[:REP_2]->(child:Representation|UnknownEntity)
CREATE (relationship)-[:CYCLE_HOP {derived: true, mark: 'representationCycle', blamed: true}]->(child)
