// The node of each model.
MATCH (model:StepModel) WHERE model.stepModel IN $models
RETURN model.stepModel AS model, elementId(model) AS node
