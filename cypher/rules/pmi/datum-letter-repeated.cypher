// id: pmi.datum-letter-repeated
// clause: PMI practice, datums
// severity: error
// reason: A frame names its datums by letter. With two datums of one letter, a reader cannot tell
//   which of them the part is set up on.
// remedy: Rename one of them, or make them one datum with both features.
MATCH (subject:Datum) WHERE NOT subject:CommonDatum AND subject.identification =~ '.*\\S.*'
WITH subject ORDER BY subject.stepId
WITH [subject.stepModel, subject.identification, [(subject)-[:OF_SHAPE]->(shape) | shape]] AS key, collect(subject) AS alike
WHERE size(alike) > 1
UNWIND tail(alike) AS subject
RETURN subject, 'the letter ' + subject.identification + ' already names datum #' + alike[0].stepId + ' of this part' AS message
