// id: pre_defined_terminator_symbol.wr1
// clause: ISO 10303-1003, pre_defined_terminator_symbol WR1
// severity: note
// reason: A receiving system draws a predefined arrowhead from its name, and knows only fourteen.
// remedy: Use a standard name in lower case, such as 'open arrow' or 'filled dot', or define the
//   symbol by its curves.
MATCH (subject:PreDefinedTerminatorSymbol)
WITH subject, coalesce(subject.`pre_defined_item.name`, subject.name) AS name
WHERE NOT name IN ['blanked arrow', 'blanked box', 'blanked dot', 'blanked triangle',
  'dimension origin', 'filled arrow', 'filled box', 'filled dot', 'filled triangle',
  'integral symbol', 'open arrow', 'slash', 'unfilled arrow', 'unfilled triangle']
RETURN subject, "'" + coalesce(toStringOrNull(name), '?') + "' is not a predefined terminator" AS message
