// The numbers that a REFERENCE section places in other files.
MATCH (external:External) WHERE external.stepModel IN $models
RETURN external.stepModel AS model, external.stepId AS id, elementId(external) AS node, external.uri AS uri
