// Each instance with its references, for the analyses of a model whose file is not at hand.
MATCH (instance:Instance) WHERE instance.stepModel IN $models
RETURN properties(instance) AS attributes,
  [(instance)-[r]->(end) WHERE r.derived IS NULL | [type(r), r.index, end.stepId]] AS references
