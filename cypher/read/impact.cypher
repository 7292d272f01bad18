// The subjects that depend on the instances with the numbers in $ids.
MATCH (start:Instance) WHERE start.stepId IN $ids AND start.stepModel IN $models
INCLUDE dependants
RETURN subject.stepModel AS model, via, relation
