// Gives a row if an instance stands for an element of another file.
MATCH (model:StepModel)-[:NAMES_FILE]->(proxy) WHERE proxy.externalElement IS NOT NULL
RETURN model.stepModel AS model LIMIT 1
