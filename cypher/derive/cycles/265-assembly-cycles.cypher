// Ties a model to the usage at which each of its assembly cycles is reported.
// if: long-walks
MATCH (usage:ProductDefinitionUsage) WHERE usage.assemblyCycle = usage.stepId
MATCH (model:StepModel) WHERE model.stepModel = usage.stepModel
CREATE (model)-[:HAS_CYCLE {derived: true, condition: 'assembly-cycle'}]->(usage)
