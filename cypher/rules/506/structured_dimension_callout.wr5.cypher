// id: structured_dimension_callout.wr5
// clause: ISO 10303-506, structured_dimension_callout WR5
// severity: warning
// reason: A dimension's value has at most one suffix.
// remedy: Gather the suffix texts in one component callout.
// needs: DimensionCalloutComponentRelationship
MATCH (subject:StructuredDimensionCallout)
  <-[:RELATING_DRAUGHTING_CALLOUT]-(component:DimensionCalloutComponentRelationship {name: 'suffix'})
WITH subject, count(component) AS components
WHERE components > 1
RETURN subject, 'it has ' + components + ' suffix components, more than one' AS message
