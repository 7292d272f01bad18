// id: pmi.common-datum-short
// clause: PMI practice, datum reference frames
// severity: warning
// reason: A common datum such as A-B joins two or more datums. With fewer, one of them has probably
//   been lost, and the part would be set up on the rest alone.
// remedy: Add the missing datum to the box, or cite the one datum directly.
MATCH (subject:GeneralDatumReference) WHERE subject.baseType IS NOT NULL OR subject.base = [] OR EXISTS { (subject)-[:BASE {index: 0}]->() }
OPTIONAL MATCH (subject)-[:BASE*..3]->(part)
WITH subject, collect(DISTINCT CASE WHEN part:Datum THEN part END) AS datums,
  count(CASE WHEN part.modifiers <> [] OR EXISTS { (part)-[:MODIFIERS]->() } THEN 1 END) AS modified
WHERE size(datums) < 2 AND modified = 0
RETURN subject, 'the box is written as a common datum, but holds ' + coalesce('only ' + datums[0].pmiName, 'no datum') AS message
