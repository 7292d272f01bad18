// id: draughting_subfigure_representation.wr1
// clause: ISO 10303-504, draughting_subfigure_representation WR1
// severity: note
// reason: A subfigure without annotation draws nothing.
// remedy: Add its annotation occurrences or callouts to the items, or delete it.
MATCH (subject:DraughtingSubfigureRepresentation)
WHERE (subject.items = [] OR EXISTS { (subject)-[:ITEMS]->() })
  AND NOT EXISTS { (subject)-[:ITEMS]->(item) WHERE item:AnnotationOccurrence XOR item:DraughtingCallout }
RETURN subject, 'it holds no annotation occurrence or callout' AS message
