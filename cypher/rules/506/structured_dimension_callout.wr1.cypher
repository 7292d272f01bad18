// id: structured_dimension_callout.wr1
// clause: ISO 10303-506, structured_dimension_callout WR1
// severity: warning
// reason: A structured callout is the text of a dimension. It is not also a datum, a tolerance
//   frame or a directed callout.
// remedy: Write two callouts, and tie the text to its dimension by a
//   dimension_callout_relationship.
MATCH (subject:StructuredDimensionCallout)
WHERE subject:DatumFeatureCallout|DatumTargetCallout|GeometricalToleranceCallout
  OR subject:LeaderDirectedCallout|ProjectionDirectedCallout|DimensionCurveDirectedCallout
RETURN subject, 'it is also a datum, tolerance or directed callout (' + subject.stepType + ')' AS message
