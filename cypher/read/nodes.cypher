// The nodes of the instances with the numbers in $ids.
MATCH (instance:Instance) WHERE instance.stepId IN $ids AND instance.stepModel IN $models
RETURN instance.stepModel AS model, instance.stepId AS id, elementId(instance) AS node
