// id: projection_directed_callout.wr2
// clause: ISO 10303-101, projection_directed_callout WR2
// severity: warning
// reason: A projection line alone says nothing: the callout also needs a text or a symbol.
// remedy: Add the text or symbol that the projection line carries to the contents.
MATCH (subject:ProjectionDirectedCallout)
WITH subject, [(subject)-[:CONTENTS]->(element) | element.stepId] AS contents
WHERE size(contents) = 1 OR subject.contents = []
RETURN subject, coalesce('it holds nothing but #' + contents[0], 'it holds nothing') AS message
