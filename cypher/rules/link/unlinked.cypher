// id: link.unlinked
// clause: ISO 10303-520 and AP242 PMI, associativity
// severity: note
// reason: The annotation is a picture only, and will not follow the geometry. That is usual for a
//   general note. It is a warning for a dimension callout in a file whose other dimensions are linked.
// remedy: If it should follow the part, attach it in the CAD system and export with associativity on.
// when: unlinked
MATCH (other:Subject)
WITH other.stepModel AS model,
  count(CASE WHEN other.linkStatus = 'linked' AND (other.linkKind = 'dimension' OR other.showsDimension) THEN 1 END) AS linked,
  collect(CASE other.linkStatus WHEN 'unlinked' THEN other END) AS unlinked
UNWIND unlinked AS subject
WITH subject, subject.showsDimension AND linked > 0 AS oddOneOut
RETURN subject, CASE WHEN oddOneOut THEN 'warning' END AS severity,
  'declares no link to geometry' + CASE WHEN oddOneOut THEN ', though other dimensions in the file do' ELSE '' END AS message
