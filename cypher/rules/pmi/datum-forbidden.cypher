// id: pmi.datum-forbidden
// clause: PMI practice, datum reference frames
// severity: error
// reason: A form tolerance compares a feature with its own ideal shape, so a datum has no meaning in
//   its frame.
// remedy: Remove the datums, or change it to the orientation or profile tolerance that is meant.
// needs: GeometricToleranceWithDatumReference
MATCH (subject:GeometricTolerance)-[:DATUM_SYSTEM]->()
WHERE subject.toleranceType =~ 'flatness|straightness|roundness|cylindricity'
RETURN subject, subject.pmiName + ' controls form alone, but cites datums'
  + coalesce(reduce(text = ' ' + head(subject.frameLetters), box IN tail(subject.frameLetters) | text + '|' + box), '') AS message
