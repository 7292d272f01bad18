// A datum needs another if a tolerance on exactly its faces cites that one in a box of its own.
// needs: Datum, GeometricToleranceWithDatumReference
MATCH (subject:Datum|GeometricTolerance) WHERE subject.faceIds <> []
OPTIONAL MATCH (subject)-[:CITES]->(cited)
WHERE cited.stepId IN subject.singleDatums AND [cited.faceIds, cited.occurrenceIds] <> [subject.faceIds, subject.occurrenceIds]
  AND NOT subject:LineProfileTolerance|SurfaceProfileTolerance
WITH [subject.stepModel, subject.faceIds, subject.occurrenceIds] AS key,
  collect(CASE subject.targetCount WHEN 0 THEN subject END) AS datums, collect(DISTINCT cited) AS needed
UNWIND datums AS datum
UNWIND needed AS other
CREATE (datum)-[:NEEDS_DATUM {derived: true}]->(other)
