// From what hides through a precedence to what is hidden.
MATCH (precedence:OcclusionPrecedence)-[:HIGHER_PRECEDENCE]->(higher:Instance&!OcclusionPrecedence)
CREATE (higher)-[:CYCLE_HOP {derived: true, mark: 'occlusionCycle'}]->(precedence)
WITH precedence
MATCH (precedence)-[:LOWER_PRECEDENCE]->(lower:Instance&!OcclusionPrecedence)
CREATE (precedence)-[:CYCLE_HOP {derived: true, mark: 'occlusionCycle', blamed: true}]->(lower)
