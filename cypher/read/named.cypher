// The instances whose name is one of $names.
MATCH (instance:Instance) WHERE instance.name IN $names
RETURN instance.stepId AS id, instance.name AS name
