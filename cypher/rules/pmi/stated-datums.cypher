// id: pmi.stated-datums
// clause: PMI validation properties, datum references
// severity: warning
// reason: The exporter wrote down the datums that the frame has in the CAD model, and the frame in the
//   file has others, or another order. The part would be set up differently.
// remedy: Compare the frame with the CAD model, and export anew.
// needs: PropertyDefinitionRepresentation, GeometricTolerance
MATCH (subject:DescriptiveRepresentationItem) WHERE subject.name =~ '(?i) *datum references *'
WITH subject AS item, coalesce(toStringOrNull(subject.description), '') AS stated
MATCH (item)<-[:ITEMS]-()<-[:USED_REPRESENTATION]-()-[:DEFINITION]->(property)-[:DEFINITION]->(subject)
WHERE property.name =~ '(?i) *pmi validation property *' AND subject:GeometricTolerance
WITH subject, stated, reduce(text = head(subject.frameLetters), box IN tail(subject.frameLetters) | text + '|' + box) AS frame,
  reduce(text = '', char IN split(stated, '') | text + CASE WHEN char =~ '[\\w;]' THEN char ELSE ' ' END) AS words
// The text of a composite frame lists each row.
WHERE NOT [letter IN split(coalesce(frame, ''), ['|', '-']) WHERE letter <> '']
  IN [row IN split(words, ';') | [word IN split(row, ' ') WHERE word =~ '[A-Z]+']]
RETURN subject, "the exporter states the datums '" + stated + "', but " + subject.pmiName + ' has ' + coalesce(frame, 'none') AS message
