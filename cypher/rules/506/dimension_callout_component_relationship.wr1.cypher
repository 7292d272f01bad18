// id: dimension_callout_component_relationship.wr1
// clause: ISO 10303-506, dimension_callout_component_relationship WR1
// severity: warning
// reason: The name says whether the component stands before or after the value.
// remedy: Name the relationship 'prefix' or 'suffix', in lower case.
MATCH (subject:DimensionCalloutComponentRelationship)
WHERE NOT subject.name IN ['prefix', 'suffix']
RETURN subject, "its name is '" + coalesce(toStringOrNull(subject.name), '?')
  + "', not 'prefix' or 'suffix'" AS message
