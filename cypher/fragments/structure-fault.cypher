// Reports each `subject` that has the structure fault named `fault`, with all its details.
WHERE fault IN subject.stepFaults
RETURN subject,
  substring(reduce(text = '', i IN range(0, size(subject.stepFaults) - 1) |
    text + CASE subject.stepFaults[i] WHEN fault THEN '; ' + subject.stepFaultDetails[i] ELSE '' END
  ), 2) AS message
