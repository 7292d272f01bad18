// The proxies in other models that stand for elements of these, whether or not those exist.
MATCH (model:StepModel)<-[refers:REFERS_TO]-(user:StepModel {complete: true}) WHERE model.stepModel IN $models
MATCH (user)-[named:NAMES_FILE]->(proxy) WHERE named.target = model.stepModel AND proxy.externalElement IS NOT NULL
RETURN DISTINCT user.stepModel AS model, proxy.stepId AS id, proxy.externalElement AS element
ORDER BY model, id
