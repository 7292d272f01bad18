// id: pmi.basic-with-tolerance
// clause: PMI practice, dimensions
// severity: warning
// reason: A basic dimension is exact, and a geometric tolerance says how far the feature may stray.
//   Limits of its own contradict that.
// remedy: Remove the limits, or take the box off the dimension.
// needs: DescriptiveRepresentationItem
MATCH (subject:DimensionalSize|DimensionalLocation)
WHERE 'theoretical' IN subject.dimensionNotes AND (subject.rangeTypes <> [] OR subject.upperLimit IS NOT NULL)
RETURN subject, 'it is basic (theoretically exact), yet has a tolerance' + coalesce(': ' + subject.valuesText, '') AS message
