// id: pre_defined_point_marker_symbol.wr1
// clause: ISO 10303-1003, pre_defined_point_marker_symbol WR1
// severity: note
// reason: A receiving system draws a predefined marker from its name, and knows only seven.
// remedy: Name it asterisk, circle, dot, plus, square, triangle or x, in lower case.
MATCH (subject:PreDefinedPointMarkerSymbol)
WITH subject, coalesce(subject.`pre_defined_item.name`, subject.name) AS name
WHERE NOT name IN ['asterisk', 'circle', 'dot', 'plus', 'square', 'triangle', 'x']
RETURN subject, "'" + coalesce(toStringOrNull(name), '?') + "' is not a predefined point marker" AS message
