// id: pmi.datum-required
// clause: PMI practice, datum reference frames
// severity: error
// reason: Orientation, runout, coaxiality and symmetry are measured from a datum. Without one they
//   cannot be inspected.
// remedy: Add the datum to the frame, or use a form tolerance if none is meant.
MATCH (subject:GeometricTolerance)
WHERE subject.toleranceType =~ 'parallelism|perpendicularity|angularity|.* runout|coaxiality|concentricity|symmetry'
  AND coalesce(subject.datumCount, 0) = 0
RETURN subject, subject.pmiName + ' needs a datum, and its frame has none' AS message
