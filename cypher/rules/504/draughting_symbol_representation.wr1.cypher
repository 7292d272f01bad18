// id: draughting_symbol_representation.wr1
// clause: ISO 10303-504, draughting_symbol_representation WR1
// severity: note
// reason: A symbol without a curve, symbol, fill area or text draws nothing.
// remedy: Add the annotation occurrences that draw it to the items, or delete it.
MATCH (subject:DraughtingSymbolRepresentation)
WHERE (subject.items = [] OR EXISTS { (subject)-[:ITEMS]->() })
  AND NOT EXISTS {
    (subject)-[:ITEMS]->(item)
    WHERE single(label IN labels(item) WHERE label IN ['AnnotationCurveOccurrence',
      'AnnotationSymbolOccurrence', 'AnnotationFillAreaOccurrence', 'AnnotationTextOccurrence'])
  }
RETURN subject, 'it holds no curve, symbol, fill area or text occurrence' AS message
