// For each subject that is not whole: its dead ends, and the subjects that share its fate.
// when: broken, partial, undecided
MATCH (subject:Subject) WHERE subject.linkStatus IN ['broken', 'partial', 'undecided']
RETURN subject.stepModel AS model, subject.stepId AS id,
  COLLECT {
    MATCH (subject)-[end:ENDS_AT]->(at)
    RETURN end {.outcome, .why, .chain, .attributes} ORDER BY at.stepId, end.outcome
  } AS deadEnds,
  [(subject)<-[:REPORTED_UNDER]-(annotation) | annotation.stepId] AS shownBy,
  [(subject)<-[:CITES]-(tolerance) | tolerance.stepId] AS citedBy
