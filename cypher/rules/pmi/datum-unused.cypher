// id: pmi.datum-unused
// clause: PMI practice, datums
// severity: note
// reason: A datum that no frame cites controls nothing. It may be left over, or a tolerance that
//   cited it may be lost.
// remedy: Check that no tolerance or box is missing; otherwise the datum can go.
// needs: GeometricToleranceWithDatumReference|ToleranceZoneWithDatum
MATCH (subject:Datum) WHERE subject.featureCount IS NOT NULL AND NOT EXISTS { (subject)<-[:CITES]-() }
WITH DISTINCT subject.stepModel AS model
MATCH (datum:Subject {stepModel: model}) WHERE datum:Datum
WITH model, datum.identification AS letter, [(datum)-[:OF_SHAPE]->(shape) | shape] AS shape, collect(datum) AS datums,
  max(EXISTS { (datum)<-[:LEADS_TO*0..1]-(:Datum)<-[:BASE|REFERENCED_DATUM|CONSTITUENTS|DATUM_SYSTEM|DATUM_REFERENCE*..4]-(:GeometricTolerance|ToleranceZone) }) AS isCited
WITH model, max(isCited) AS citesAny, collect(CASE WHEN NOT isCited THEN datums END) AS unused
WHERE citesAny
UNWIND unused AS datums
UNWIND [datum IN datums WHERE NOT datum:CommonDatum] AS subject
RETURN subject, 'no tolerance cites ' + subject.pmiName AS message
