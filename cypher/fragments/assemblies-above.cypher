// From a product `definition` to each use of it, or of an assembly that holds it, in any model:
// `assembly` has `occurrences` of `component`, and both are definitions.
MATCH (definition)<-[:HAS_PART|RESOLVES_TO*0..]-(component)
WITH DISTINCT definition, component
MATCH (component)<-[use:HAS_PART]-(assembly)
MATCH (user:StepModel {complete: true}) WHERE user.stepModel = assembly.stepModel
WITH definition, user, assembly, component, use.occurrences AS occurrences,
  length(shortestPath((definition)<-[:HAS_PART|RESOLVES_TO*0..]-(component))) AS distance
