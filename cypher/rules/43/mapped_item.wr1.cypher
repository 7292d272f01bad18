// id: mapped_item.wr1
// clause: ISO 10303-43, mapped_item WR1
// severity: error
// reason: A representation that is mapped into itself, directly or through others, can never be
//   drawn or placed.
// remedy: Remove one mapped item of the cycle from its representation, or point its map at the
//   intended one.
MATCH (subject:MappedItem)
WHERE subject.mappingCycle IS NOT NULL
RETURN subject, 'it maps a representation into itself: ' + subject.mappingCycleText AS message,
  subject.mappingCyclePath AS path
