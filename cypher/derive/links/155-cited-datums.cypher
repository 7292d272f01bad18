// A tolerance cites the datums of its datum system, in the AP242 form or the older one.
// needs: Datum
// parallel: yes
MATCH (tolerance:GeometricToleranceWithDatumReference)
  -[:DATUM_SYSTEM|CONSTITUENTS|BASE|REFERENCED_DATUM*1..5]->(datum)
WITH DISTINCT tolerance, datum
WHERE datum:Datum
CREATE (tolerance)-[:CITES {derived: true}]->(datum)
