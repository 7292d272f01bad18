// id: draughting_elements.wr3
// clause: ISO 10303-506, draughting_elements WR3
// severity: warning
// reason: A dimension shows at most one primary value.
// remedy: Keep one dimension_callout_relationship named 'primary'.
// needs: DimensionCalloutRelationship
MATCH (subject:DraughtingElements)
  <-[:RELATING_DRAUGHTING_CALLOUT]-(value:DimensionCalloutRelationship {name: 'primary'})
WITH subject, count(value) AS values
WHERE values > 1
RETURN subject, 'it has ' + values + ' primary values, more than one' AS message
