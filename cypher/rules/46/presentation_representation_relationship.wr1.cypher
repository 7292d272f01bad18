// id: presentation_representation_relationship.wr1
// clause: ISO 10303-46, presentation_representation_relationship WR1
// severity: error
// reason: Sheets, areas and views nest in one another, so none can be its own ancestor.
// remedy: Delete one relationship of the cycle, or swap its rep_1 (the parent) and rep_2 (the
//   child).
MATCH (subject:PresentationRepresentationRelationship)
WHERE subject.representationCycleText IS NOT NULL
RETURN subject,
  CASE WHEN subject.representationCycle IS NULL THEN 'its parent lies on or below a cycle: '
    ELSE 'it places a presentation inside itself: ' END + subject.representationCycleText AS message,
  subject.representationCyclePath AS path
