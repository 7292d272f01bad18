// id: symbol_representation_relationship.wr1
// clause: ISO 10303-46, symbol_representation_relationship WR1
// severity: error
// reason: A symbol that is built from itself can never be drawn.
// remedy: Delete one relationship of the cycle, or swap its rep_1 (the whole) and rep_2 (the part).
MATCH (subject:SymbolRepresentationRelationship)
WHERE subject.representationCycleText IS NOT NULL
RETURN subject,
  CASE WHEN subject.representationCycle IS NULL THEN 'its parent lies on or below a cycle: '
    ELSE 'it builds a symbol from itself: ' END + subject.representationCycleText AS message,
  subject.representationCyclePath AS path
