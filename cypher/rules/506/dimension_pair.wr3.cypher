// id: dimension_pair.wr3
// clause: ISO 10303-506, dimension_pair WR3
// severity: warning
// reason: Only dimensions with a dimension line or an ordinate can be chained or set in parallel.
// remedy: Make the related callout one angular, curve, diameter, linear, ordinate or radius
//   dimension.
MATCH (subject:DimensionPair)
OPTIONAL MATCH (subject)-[:RELATED_DRAUGHTING_CALLOUT]->(callout)
WITH subject, callout
WHERE callout IS NULL OR (NOT callout:External|UnknownEntity AND NOT single(label IN labels(callout)
  WHERE label IN ['AngularDimension', 'CurveDimension', 'DiameterDimension', 'LinearDimension',
    'OrdinateDimension', 'RadiusDimension']))
RETURN subject, 'its related callout is '
  + coalesce('#' + callout.stepId + ' (' + coalesce(callout.stepType, 'not in the file') + ')', 'unset')
  + ', not exactly one kind of dimension that can be paired' AS message
