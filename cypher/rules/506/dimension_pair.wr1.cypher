// id: dimension_pair.wr1
// clause: ISO 10303-506, dimension_pair WR1
// severity: warning
// reason: The name says whether two dimensions follow each other or start from one baseline.
// remedy: Name the relationship 'chained' or 'parallel', in lower case.
MATCH (subject:DimensionPair)
WHERE NOT subject.name IN ['chained', 'parallel']
RETURN subject, "its name is '" + coalesce(toStringOrNull(subject.name), '?')
  + "', not 'chained' or 'parallel'" AS message
