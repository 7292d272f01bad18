// The link statuses, structure faults and kinds of reference that occur in $models, for the `when:` of other headers.
MATCH (subject:Subject) WHERE subject.stepModel IN $models
RETURN subject.linkStatus AS condition
UNION
MATCH (instance:Malformed) WHERE instance.stepModel IN $models
UNWIND instance.stepFaults AS condition
RETURN condition
UNION
MATCH (model:StepModel)-[edge:NAMES_FILE|HAS_CYCLE]->() WHERE model.stepModel IN $models
RETURN edge.condition AS condition
