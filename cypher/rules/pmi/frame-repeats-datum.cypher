// id: pmi.frame-repeats-datum
// clause: PMI practice, datum reference frames
// severity: error
// reason: Each box fixes what the boxes before it leave free. A repeated one fixes nothing, and two
//   of equal precedence leave the order of the set-up open.
// remedy: Put the intended datum in the repeated box, or number the boxes 1, 2, 3.
// needs: DatumReferenceCompartment|DatumReference
MATCH (subject:GeometricTolerance)
WHERE any(box IN range(1, coalesce(size(subject.frameKeys), 0)) WHERE subject.frameLetters[box] <> '' AND subject.frameKeys[box] IN subject.frameKeys[..box]
  OR subject.framePrecedences[box] IN subject.framePrecedences[..box])
RETURN subject, 'the frame ' + reduce(text = head(subject.frameLetters), box IN tail(subject.frameLetters) | text + '|' + box)
  + ' of ' + subject.pmiName + CASE
    WHEN any(box IN range(1, size(subject.frameKeys)) WHERE subject.frameKeys[box] IN subject.frameKeys[..box]) THEN ' cites one datum in two boxes'
    ELSE ' gives two boxes the same precedence'
  END AS message
