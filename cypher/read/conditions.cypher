// The link statuses and structure faults that occur in $models, for the `when:` of other headers.
MATCH (subject:Subject) WHERE subject.stepModel IN $models
RETURN subject.linkStatus AS condition
UNION
MATCH (instance:Malformed) WHERE instance.stepModel IN $models
UNWIND instance.stepFaults AS condition
RETURN condition
