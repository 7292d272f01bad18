// Ties `subject` to the geometry or dead end `at`, which a hop with `outcome` reaches `from` an instance.
CREATE (subject)-[:$(CASE outcome WHEN 'geometry' THEN 'LINKED_TO' ELSE 'ENDS_AT' END) {
  derived: true, outcome: outcome, from: CASE WHEN outcome <> 'geometry' THEN from END
}]->(at)
