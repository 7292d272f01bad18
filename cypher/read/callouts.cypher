// For each annotation: the callouts that it is made of, and the subjects that it is the picture of.
MATCH (annotation:Subject) WHERE annotation.linkKind = 'annotation' AND annotation.stepModel IN $models
RETURN annotation.stepId AS id,
  COLLECT { MATCH (annotation)-[:HAS_COMPONENT*]->(part) RETURN DISTINCT part.stepId } AS components,
  [(annotation)-[:TIED_TO]->(shown:Subject) WHERE shown.linkKind <> 'annotation' | shown.stepId] AS shows
