// id: link.unlinked
// clause: ISO 10303-520 and AP242 PMI, associativity
// severity: note
// reason: The annotation is a picture only, and will not follow the geometry. That is usual for a
//   general note. It is a warning for a dimension callout in a file whose other dimensions are linked,
//   and for a tolerance frame or datum symbol that is attached to nothing in a file with linked PMI.
// remedy: If it should follow the part, attach it in the CAD system and export with associativity on.
// when: unlinked
MATCH (other:Subject)
WITH other.stepModel AS model,
  count(CASE WHEN other.linkStatus = 'linked' AND (other.linkKind = 'dimension' OR other.showsDimension) THEN 1 END) AS dimensions,
  count(CASE WHEN other.linkStatus = 'linked' AND other.linkKind <> 'annotation' THEN 1 END) AS semantic,
  collect(CASE other.linkStatus WHEN 'unlinked' THEN other END) AS unlinked
UNWIND unlinked AS subject
MATCH (subject)-[:CONTENTS*0..1]->(piece)
OPTIONAL MATCH (piece)-[edge:ITEM|ELEMENTS|IDENTIFIED_ITEM]-(near)
// A frame or datum that has an association or a plane is left to pmi.graphic-only.
WITH subject, dimensions, semantic, count(CASE WHEN near:AnnotationPlane|DraughtingModelItemAssociation THEN 1 END) = 0 AS loose,
  count(CASE WHEN type(edge) = 'ITEM' AND toLower(trim(toStringOrNull(near.name))) =~
    'datum( target)?|position|symmetry|parallelism|(circular|total) runout|(line|surface) profile|profile of (line|surface)|'
    + '(flat|straight|round)ness|(circular|cylindric|perpendicular|angular|coaxial|concentric)ity' THEN 1 END) > 0 AS isFrameOrDatum
WITH subject, CASE
    WHEN subject.showsDimension AND dimensions > 0 THEN ', though other dimensions in the file do'
    WHEN isFrameOrDatum AND loose AND semantic > 0 THEN ', though other PMI in the file does'
  END AS oddOneOut
RETURN subject, CASE WHEN oddOneOut IS NOT NULL THEN 'warning' END AS severity,
  'declares no link to geometry' + coalesce(oddOneOut, '') AS message
