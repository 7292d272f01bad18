// id: pmi.frame-duplicate
// clause: PMI practice, datum reference frames
// severity: note
// reason: Tolerances with the same frame should share one datum_system. A receiver may take copies for
//   separate set-ups, and so miss that the tolerances hold at the same time.
// remedy: Let the tolerances share the earlier datum_system. This is usually the exporter's doing.
MATCH (subject:DatumSystem) WHERE subject.frameKeys IS NOT NULL
WITH subject ORDER BY subject.stepId
WITH [subject.stepModel, subject.frameKeys, [(subject)-[:OF_SHAPE]->(shape) | shape]] AS key, collect(subject) AS alike
WHERE size(alike) > 1
UNWIND tail(alike) AS subject
RETURN subject, 'the frame ' + reduce(text = head(subject.frameLetters), box IN tail(subject.frameLetters) | text + '|' + box)
  + ' is already defined by #' + alike[0].stepId AS message
