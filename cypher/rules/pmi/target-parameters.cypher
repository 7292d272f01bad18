// id: pmi.target-parameters
// clause: PMI practice, datum targets
// severity: warning
// reason: A placed target has no geometry but its placement and sizes. Without them nobody can tell
//   where the fixture touches the part.
// remedy: Give the target a placement and the sizes of its shape, in a representation of its own.
MATCH (subject:PlacedDatumTargetFeature)
OPTIONAL MATCH (subject)<-[:DEFINITION*2]-(:ShapeDefinitionRepresentation)-[:USED_REPRESENTATION]->()-[:ITEMS]->(item)
WITH subject, coalesce(toLower(trim(toStringOrNull(subject.description))), '') AS shape,
  collect(CASE WHEN item:Placement THEN 'placement' WHEN toFloatOrNull(item.value_component) > 0 THEN toLower(trim(toStringOrNull(item.name))) END) AS given
WITH subject, shape, [needed IN ['placement'] + {
    point: [], line: ['target length'], rectangle: ['target length', 'target width'],
    circle: ['target diameter'], `circular curve`: ['target diameter']
  }[shape] WHERE NOT needed IN given] AS missing
WHERE missing IS NULL OR missing <> []
RETURN subject, CASE
    WHEN missing IS NULL THEN "the target's shape is '" + shape + "', not a point, line, rectangle, circle or circular curve"
    ELSE 'the ' + shape + ' target has no ' + reduce(text = head(missing), next IN tail(missing) | text + ' and no ' + next)
  END AS message
