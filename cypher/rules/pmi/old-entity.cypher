// id: pmi.old-entity
// clause: PMI practice, AP242 entities
// severity: note
// reason: AP242 keeps these entities only so that older data stays valid. Receivers written for AP242
//   may pass over them, and lose the datums or the modifier.
// remedy: Export with a datum_system and geometric_tolerance_with_modifiers, or as the older protocol.
// needs: ModifiedGeometricTolerance|DatumReference|CommonDatum
MATCH (subject:GeometricTolerance)
OPTIONAL MATCH (subject)-[:DATUM_SYSTEM|CITES]->(old:DatumReference|CommonDatum)
WITH subject, CASE
    WHEN subject:ModifiedGeometricTolerance THEN 'is a modified_geometric_tolerance'
    WHEN old:CommonDatum THEN 'cites common_datum #' + old.stepId
    ELSE 'has its frame in datum_reference #' + old.stepId
  END AS use
WHERE use IS NOT NULL AND EXISTS { MATCH (file:StepModel {stepModel: subject.stepModel}) WHERE file.schema =~ '(?i)AP242.*' }
RETURN subject, subject.pmiName + ' ' + use + ', a form from before AP242' AS message
