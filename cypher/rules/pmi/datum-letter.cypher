// id: pmi.datum-letter
// clause: PMI practice, datums
// severity: warning
// reason: Datums are named by one to three capitals. I, O and Q are left out, as they read like
//   digits. A receiving system may refuse any other name.
// remedy: Give the datum a free letter, in the CAD system, so that the frames that cite it follow.
MATCH (subject:Datum)
WHERE NOT subject:CommonDatum AND NOT coalesce(subject.identification =~ '[A-HJ-NPR-Z]{1,3}', false)
WITH subject, coalesce(toStringOrNull(subject.identification), '') AS letter
RETURN subject, CASE
    WHEN letter = '' THEN 'the datum has no letter'
    WHEN letter =~ '[A-Z]{1,3}' THEN 'datum ' + letter + ' uses I, O or Q, which read like digits'
    ELSE "the datum is named '" + letter + "', not by one to three capitals"
  END AS message
