// id: pmi.format-hides-value
// clause: PMI practice, value formats
// severity: warning
// reason: The value is to be shown with so few decimals that it reads as zero. People and programs
//   then work to different numbers.
// remedy: Show more decimals in the CAD system.
MATCH (subject:ValueFormatTypeQualifier) WHERE subject.format_type =~ ' *NR2S? *[0-9]+\\.[0-9]{1,2} *'
WITH subject AS format, toInteger(trim(split(subject.format_type, '.')[1])) AS decimals
MATCH (format)<-[:QUALIFIERS]-()-[:QUALIFIED_MEASURE*0..1]->(subject)
WHERE 0 < abs(toFloatOrNull(subject.value_component)) < 0.5 * 10.0 ^ -decimals
RETURN subject, coalesce(subject.valueText, toString(subject.value_component)) + ' is shown as zero, since its format '
  + trim(format.format_type) + ' has ' + decimals + CASE decimals WHEN 1 THEN ' decimal' ELSE ' decimals' END AS message
