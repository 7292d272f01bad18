// Opens a named query: each complete `model` that $model names, or every one if that is null.
MATCH (model:StepModel {complete: true})
WHERE $model IS NULL OR $model IN [model.stepModel, model.name, model.path]
