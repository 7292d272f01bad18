// id: structure.unknown-entity
// clause: ISO 10303-21, mapping of entity instances
// severity: note
// reason: No bundled schema has the entity. Its instances are stored with numbered attributes, but
//   they are not checked, and a link that leads through one is undecided.
// remedy: Pass the file's EXPRESS schema with --schema, or correct the entity's name.
MATCH (unknown:UnknownEntity)
WITH unknown.stepModel AS model, unknown.stepType AS type, count(*) AS instances,
  min(unknown.stepId) AS firstId, collect(unknown) AS all
WITH model, instances, firstId, type, [one IN all WHERE one.stepId = firstId][0] AS first
ORDER BY firstId
WITH model, sum(instances) AS unknowns,
  collect({first: first, type: type, instances: instances}) AS types
// A file of another schema altogether gets one finding, not one for each of its entities.
WITH types, unknowns, EXISTS { (:StepModel {stepModel: model, instances: unknowns}) } AS foreign
UNWIND CASE WHEN foreign THEN types[..1] ELSE types END AS entity
RETURN entity.first AS subject,
  CASE
    WHEN foreign THEN 'no schema at hand has ' + entity.type + ' or any other entity of this file'
    ELSE 'no schema at hand has ' + CASE WHEN entity.type CONTAINS '+' THEN 'all of ' ELSE '' END
      + entity.type + ' (' + entity.instances
      + CASE entity.instances WHEN 1 THEN ' instance)' ELSE ' instances)' END
  END AS message
