// id: pmi.dimension-without-value
// clause: PMI practice, dimensions
// severity: warning
// reason: The file says what is dimensioned, but not how large it is to be. A receiver has to measure
//   the model, and cannot notice if the model has changed.
// remedy: Export with dimension values, as a shape_dimension_representation with a nominal value.
MATCH (subject:DimensionalSize|DimensionalLocation) WHERE subject.valueCount = 0
RETURN subject, 'the dimension states no value' + coalesce(', only ' + subject.valuesText, '') AS message
