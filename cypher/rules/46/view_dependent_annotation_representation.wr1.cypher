// id: view_dependent_annotation_representation.wr1
// clause: ISO 10303-46, view_dependent_annotation_representation WR1
// severity: note
// reason: With placements alone and no annotation occurrence, there is nothing to draw.
// remedy: Add an annotation_occurrence to its items, or delete it.
MATCH (subject:ViewDependentAnnotationRepresentation)
WHERE NOT EXISTS { (subject)-[:ITEMS]->(:AnnotationOccurrence|External|UnknownEntity) }
  AND (subject.items = [] OR EXISTS { (subject)-[:ITEMS]->() })
RETURN subject, 'none of its items is an annotation_occurrence' AS message
