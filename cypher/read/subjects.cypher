// Each model's subjects. One row is far cheaper than many.
MATCH (subject:Subject)
RETURN subject.stepModel AS model,
  collect([subject.stepId, subject.linkKind, subject.linkStatus]) AS subjects
