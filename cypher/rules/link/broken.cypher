// id: link.broken
// clause: ISO 10303-520 and AP242 PMI, associativity
// severity: error
// reason: One end of a dimension, tolerance, datum or annotation reaches no geometry, so no program
//   downstream can tell which feature to make or inspect to it.
// remedy: Attach it to its faces or edges again in the CAD system, and export anew.
// when: broken
MATCH (subject:Subject {linkStatus: 'broken'})
INCLUDE dead-end-words
WITH subject, why, COLLECT {
    MATCH (subject)<-[:CITES]-(tolerance) RETURN DISTINCT tolerance.stepId AS id ORDER BY id
  } AS citing
RETURN subject, why + coalesce(
  reduce(text = '; cited by tolerance #' + head(citing), id IN tail(citing) | text + ', #' + id), '') AS message
