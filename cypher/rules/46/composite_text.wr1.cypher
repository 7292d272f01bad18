// id: composite_text.wr1
// clause: ISO 10303-46, composite_text WR1
// severity: error
// reason: A text that collects itself, directly or through an annotation text, never ends.
// remedy: Take the outer text out of the inner one's collected_text, or out of the mapped text
//   string.
MATCH (subject:CompositeText)
WHERE subject.textCycle IS NOT NULL
RETURN subject, 'it collects itself: ' + subject.textCycleText AS message,
  subject.textCyclePath AS path
