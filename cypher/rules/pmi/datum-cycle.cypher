// id: pmi.datum-cycle
// clause: PMI meaning, datums
// severity: warning
// reason: Datum features are qualified in order, each from those before it. In a ring none comes
//   first. Often a datum or a tolerance has moved to the wrong face.
// remedy: Choose a primary datum with a form tolerance only, and relate the others to it.
// needs: GeometricToleranceWithDatumReference
// Letters cannot fall all the way round a ring, so some datum of it needs one that is no earlier.
MATCH (subject:Datum)-[:NEEDS_DATUM]->(next) WHERE next.pmiName >= subject.pmiName
WITH DISTINCT subject AS start
MATCH (start)-[:NEEDS_DATUM*]->(later)
WITH DISTINCT start, later
WITH start, collect(later) AS needed WHERE start IN needed
MATCH (start)<-[:NEEDS_DATUM*]-(member)
WITH DISTINCT start, needed, member WHERE member IN needed
WITH start, member ORDER BY member.stepId
WITH start, collect(member) AS ring
RETURN DISTINCT head(ring) AS subject,
  reduce(text = ring[0].pmiName, datum IN ring[1..-1] | text + ', ' + datum.pmiName) + ' and ' + last(ring).pmiName
    + ' are toleranced from each other, so none of them can be set up first' AS message,
  [datum IN ring | datum.stepId] AS about
