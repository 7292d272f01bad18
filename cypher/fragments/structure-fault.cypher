// Reports each `subject` that has the structure fault named `fault`, with all its details.
WHERE fault IN subject.stepFaults
WITH subject, fault,
  [i IN range(0, size(subject.stepFaults) - 1) WHERE subject.stepFaults[i] = fault | subject.stepFaultDetails[i]] AS details
// No link or value depends on a name, on a unit's dimensions, or on the shape of a datum reference.
WITH subject, fault, details, subject.bearsOnPmi AND NOT all(detail IN details WHERE detail =~ CASE
    WHEN subject:GeneralDatumReference|DatumSystem THEN '(name|description|of_shape|product_definitional) is unset.*'
    ELSE '(name|description) is unset.*|dimensions is marked as derived.*'
  END) AS matters
RETURN subject, reduce(text = head(details), detail IN tail(details) | text + '; ' + detail) AS message,
  CASE WHEN matters OR fault = 'dangling-reference' THEN null ELSE 'note' END AS severity,
  CASE
    WHEN all(detail IN details WHERE detail CONTAINS 'an empty one would do') THEN "Write '' in place of $."
    WHEN all(detail IN details WHERE detail STARTS WITH 'dimensions is marked as derived') AND subject:NamedUnit
      THEN 'Name a dimensional_exponents in place of *. Only an si_unit derives its dimensions.'
    WHEN all(detail IN details WHERE detail CONTAINS 'is marked as derived')
      THEN 'Write the value in place of *, which stands only for an attribute that a subtype derives.'
    WHEN all(detail IN details WHERE detail CONTAINS 'with no type name around it')
      THEN "Write the value inside its type's name, as in LENGTH_MEASURE(1.)."
  END AS remedy
