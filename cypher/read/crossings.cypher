// Each proxy with what it stands for in another model. A number of the REFERENCE section is no
// instance, so the references to it come along.
// when: found-file
MATCH (model:StepModel)-[:NAMES_FILE]->(proxy)
WITH DISTINCT proxy
WHERE EXISTS { (proxy)-[:RESOLVES_TO]->() }
RETURN proxy.stepModel AS model, proxy.stepId AS id,
  COLLECT { MATCH (proxy)-[:RESOLVES_TO]->(target) RETURN [target.stepModel, target.stepId] ORDER BY target.stepId } AS targets,
  [(proxy)<-[r]-(user) WHERE proxy:External AND r.derived IS NULL | [user.stepId, type(r), r.index]] AS users
