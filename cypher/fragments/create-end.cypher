// Ties `subject` to the geometry, proxy or dead end `at`, which a hop with `outcome` reaches `from` an instance.
CREATE (subject)-[:$(CASE outcome WHEN 'geometry' THEN 'LINKED_TO' WHEN 'elsewhere' THEN 'LINKED_THROUGH' ELSE 'ENDS_AT' END) {
  derived: true, outcome: outcome, from: CASE WHEN outcome <> 'geometry' THEN from END
}]->(at)
