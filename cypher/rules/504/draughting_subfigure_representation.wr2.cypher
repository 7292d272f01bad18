// id: draughting_subfigure_representation.wr2
// clause: ISO 10303-504, draughting_subfigure_representation WR2
// severity: note
// reason: A subfigure that is placed nowhere is dead weight, or has lost its occurrence.
// remedy: Place it with a symbol_representation_map, an annotation_symbol and an
//   annotation_subfigure_occurrence, or delete it.
// erratum: The published text passes only when some use of the subfigure is of the wrong kind.
//   steplink requires what the prose does: at least one subfigure occurrence uses it.
MATCH (subject:DraughtingSubfigureRepresentation)
WHERE NOT EXISTS {
  (subject)<-[:MAPPED_REPRESENTATION]-(:SymbolRepresentationMap)
    <-[:MAPPING_SOURCE]-(:AnnotationSymbol)<-[:ITEM]-(:AnnotationSubfigureOccurrence)
}
RETURN subject, 'no annotation_subfigure_occurrence shows it' AS message
