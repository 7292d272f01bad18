// From what hides through a precedence to what is hidden.
MATCH (precedence:OcclusionPrecedence)-[:HIGHER_PRECEDENCE]->(higher:Instance)
CREATE (higher)-[:CYCLE_HOP {derived: true, mark: 'occlusionCycle'}]->(precedence)
WITH precedence
MATCH (precedence)-[:LOWER_PRECEDENCE]->(lower:Instance)
CREATE (precedence)-[:CYCLE_HOP {derived: true, mark: 'occlusionCycle', blamed: true}]->(lower)
