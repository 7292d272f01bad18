// id: dimension_callout_relationship.wr2
// clause: ISO 10303-506, dimension_callout_relationship WR2
// severity: warning
// reason: A primary or secondary value belongs to a dimension.
// remedy: Make the relating callout an angular, curve, diameter, leader-directed, linear, ordinate
//   or radius dimension.
MATCH (subject:DimensionCalloutRelationship)
OPTIONAL MATCH (subject)-[:RELATING_DRAUGHTING_CALLOUT]->(callout)
WITH subject, callout
WHERE callout IS NULL OR NOT (
  callout:AngularDimension|CurveDimension|DiameterDimension|LeaderDirectedDimension
  OR callout:LinearDimension|OrdinateDimension|RadiusDimension|External|UnknownEntity)
RETURN subject, 'its relating callout is '
  + coalesce('#' + callout.stepId + ' (' + coalesce(callout.stepType, 'not in the file') + ')', 'unset')
  + ', not a dimension' AS message
