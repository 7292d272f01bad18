// id: link.value-mismatch
// clause: AP242 PMI, dimension values
// severity: warning
// reason: The link is whole, but the geometry that it reaches measures something else than the
//   dimension states, by more than tolerance, rounding or a thread explains.
// remedy: Check whether the dimension is attached to the right faces and whether its value is current.
// measured: The statement finds the dimensions to measure; the analyser measures them.
MATCH (subject:Subject {linkKind: 'dimension'})
WHERE subject.linkStatus IN ['linked', 'partial']
RETURN subject, 'can be compared with its geometry' AS message
