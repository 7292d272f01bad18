// id: cycle.assembly
// clause: ISO 10303-44, product_definition_usage
// severity: error
// reason: An assembly that contains itself has no finite bill of materials. Nor have files that
//   refer to each other in a ring.
// remedy: Delete the usage that places an assembly inside one of its own components, or swap its
//   two ends.
// when: assembly-cycle, found-file
MATCH (model:StepModel)
CALL (model) {
  MATCH (model)-[:HAS_CYCLE]->(subject)
  RETURN subject, 'it makes an assembly a component of itself: ' + subject.assemblyCycleText AS message,
    subject.assemblyCyclePath AS path, null AS remedy
  UNION
  MATCH (model)-[refers:REFERS_TO]->(next)
  MATCH ring = shortestPath((next)-[:REFERS_TO*0..]->(model))
  MATCH (model)-[named:NAMES_FILE]->(proxy) WHERE named.first AND named.file = refers.file
  INCLUDE proxy-or-user
  RETURN subject, 'files refer to each other in a ring: ' + reduce(text = model.name, file IN nodes(ring)[..12] | text + ' > ' + file.name)
      + CASE WHEN length(ring) >= 12 THEN ' > ...' ELSE '' END AS message,
    null AS path, 'Take out the reference that leads from a component back to an assembly that holds it.' AS remedy
}
RETURN subject, message, path, remedy
