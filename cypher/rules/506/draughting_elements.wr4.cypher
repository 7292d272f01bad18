// id: draughting_elements.wr4
// clause: ISO 10303-506, draughting_elements WR4
// severity: warning
// reason: A dimension shows at most one secondary value.
// remedy: Keep one dimension_callout_relationship named 'secondary'.
// needs: DimensionCalloutRelationship
MATCH (subject:DraughtingElements)
  <-[:RELATING_DRAUGHTING_CALLOUT]-(value:DimensionCalloutRelationship {name: 'secondary'})
WITH subject, count(value) AS values
WHERE values > 1
RETURN subject, 'it has ' + values + ' secondary values, more than one' AS message
