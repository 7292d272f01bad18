// id: dimension_callout_relationship.wr1
// clause: ISO 10303-506, dimension_callout_relationship WR1
// severity: warning
// reason: The name says which of the values of a dual dimension the related callout shows.
// remedy: Name the relationship 'primary' or 'secondary', in lower case.
MATCH (subject:DimensionCalloutRelationship)
WHERE NOT subject.name IN ['primary', 'secondary']
RETURN subject, "its name is '" + coalesce(toStringOrNull(subject.name), '?')
  + "', not 'primary' or 'secondary'" AS message
