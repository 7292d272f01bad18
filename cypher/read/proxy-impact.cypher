// The subjects that depend on the proxies with the numbers in $ids, which need not be instances.
MATCH (model:StepModel)-[:NAMES_FILE]->(start) WHERE start.stepId IN $ids AND model.stepModel IN $models
WITH DISTINCT start
INCLUDE dependants
RETURN subject.stepModel AS model, via, relation
