// id: draughting_elements.wr5
// clause: ISO 10303-506, draughting_elements WR5
// severity: warning
// reason: A secondary value restates one primary value in other units.
// remedy: Relate one callout to the dimension as 'primary', or rename the only value 'primary'.
// needs: DimensionCalloutRelationship
MATCH (subject:DraughtingElements)<-[:RELATING_DRAUGHTING_CALLOUT]-(value:DimensionCalloutRelationship)
WITH subject, collect(value.name) AS names
WITH subject, names, size([name IN names WHERE name = 'primary']) AS primaries
WHERE 'secondary' IN names AND primaries <> 1
RETURN subject, 'it has a secondary value and ' + primaries + ' primary values, not one' AS message
