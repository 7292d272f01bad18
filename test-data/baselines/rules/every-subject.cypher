// id: house.every-subject
// severity: error
// reason: A baseline must outlast a change of captions.
// remedy: None is needed.
MATCH (subject:DraughtingCallout|GeometricTolerance|DimensionalSize|DimensionalLocation|Datum|ShapeAspectOccurrence)
RETURN subject, 'is PMI' AS message
