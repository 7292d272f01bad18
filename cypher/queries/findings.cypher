// topic: 1. Links
// about: What the check command finds with the bundled rules, most severe first
// param: model = null | A model's number, name or path; null for every model
// param: rule = null | A rule's id, or a family such as "pmi"; null for every rule
// param: id = null | Only findings on this instance, or that name it; null for all
// param: table = false | Whether to give numbers for nodes, so that Browser shows a table
INCLUDE chosen-models
CALL (model) {
  MATCH (model)-[:HAS_FINDING]->(finding)
  WHERE ($rule IS NULL OR finding.rule = $rule OR finding.rule STARTS WITH $rule + '.')
    AND ($id IS NULL OR finding.id = $id OR EXISTS { (finding)-->({stepId: $id}) })
  OPTIONAL MATCH (finding)-[:FOUND_ON]->(instance)
  RETURN finding, instance
  UNION ALL
  // A model that could not be checked must not pass for a sound one.
  WITH model WHERE model.analysisFault IS NOT NULL
  RETURN {severity: 'error', message: 'could not be checked: ' + model.analysisFault} AS finding, null AS instance
}
RETURN model.name AS model, finding.severity AS severity, finding.rule AS rule,
  CASE WHEN $table OR instance IS NULL THEN '#' + finding.id ELSE instance END AS instance,
  finding.line AS line, finding.message AS message
ORDER BY model, finding.stepModel, finding.rank
