// id: pmi.zone-not-allowed
// clause: PMI practice, tolerance zones
// severity: warning
// reason: A cylindrical zone holds an axis and a spherical one a point. This type of tolerance
//   controls neither, so the diameter sign in its frame has no meaning.
// remedy: Remove the diameter sign, or change the tolerance to the type that was meant.
// needs: ToleranceZoneForm
MATCH (subject:GeometricTolerance)
WHERE any(form IN subject.zoneForms WHERE CASE
    WHEN form =~ 'cylindrical or circular|within a (cylinder|circle)' THEN subject.toleranceType =~ 'flatness|roundness|cylindricity|symmetry|surface profile|.* runout'
    WHEN form =~ 'spherical|within a sphere' THEN NOT subject.toleranceType =~ 'position|coaxiality|concentricity'
  END)
RETURN subject, subject.pmiName + ' cannot have a '
  + CASE WHEN any(form IN subject.zoneForms WHERE form CONTAINS 'spher') THEN 'spherical' ELSE 'cylindrical or circular' END + ' zone' AS message
