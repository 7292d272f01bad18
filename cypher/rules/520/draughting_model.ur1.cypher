// id: draughting_model.ur1
// clause: ISO 10303-520, draughting_model UR1
// severity: warning
// reason: Receiving systems tell draughting models and saved views apart by name.
// remedy: Give each draughting model or saved view a name of its own.
MATCH (model:DraughtingModel)
WITH model.stepModel AS file, coalesce(model.`representation.name`, model.name) AS name,
  collect(model) AS namesakes, min(model.stepId) AS first, max(model.stepId) AS last
WHERE name IS NOT NULL AND first < last
UNWIND namesakes AS subject
WITH subject, "its name '" + coalesce(toStringOrNull(name), '?') + "' is also that of #"
  + CASE subject.stepId WHEN first THEN last ELSE first END AS message
INCLUDE warn-in-drawings
