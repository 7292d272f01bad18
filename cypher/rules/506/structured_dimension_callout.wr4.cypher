// id: structured_dimension_callout.wr4
// clause: ISO 10303-506, structured_dimension_callout WR4
// severity: warning
// reason: A dimension's value has at most one prefix.
// remedy: Gather the prefix texts in one component callout.
// needs: DimensionCalloutComponentRelationship
MATCH (subject:StructuredDimensionCallout)
  <-[:RELATING_DRAUGHTING_CALLOUT]-(component:DimensionCalloutComponentRelationship {name: 'prefix'})
WITH subject, count(component) AS components
WHERE components > 1
RETURN subject, 'it has ' + components + ' prefix components, more than one' AS message
