// id: draughting_symbol_representation.ur1
// clause: ISO 10303-504, draughting_symbol_representation UR1
// severity: note
// reason: Receiving systems keep symbols in a library by name, so one of two namesakes replaces the
//   other.
// remedy: Give each symbol a name of its own, or define it once and map it several times.
MATCH (symbol:DraughtingSymbolRepresentation)
WITH symbol.stepModel AS file, coalesce(symbol.`representation.name`, symbol.name) AS name,
  collect(symbol) AS namesakes, min(symbol.stepId) AS first, max(symbol.stepId) AS last
WHERE name IS NOT NULL AND first < last
UNWIND namesakes AS subject
RETURN subject, "its name '" + coalesce(toStringOrNull(name), '?') + "' is also that of #"
  + CASE subject.stepId WHEN first THEN last ELSE first END AS message
