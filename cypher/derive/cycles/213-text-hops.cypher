// From a composite text to the texts that it collects, and on through an annotation text's mapping.
// needs: CompositeText
MATCH (text:CompositeText|AnnotationText)
CALL (text) {
  MATCH (text)-[:COLLECTED_TEXT]->(next:CompositeText|AnnotationText)
  RETURN text AS start, next, null AS via
  UNION
  MATCH (text:AnnotationText)-[:MAPPING_SOURCE]->(map)-[:MAPPED_REPRESENTATION]->(next:Representation)
  RETURN text AS start, next, [map.stepId] AS via
  UNION
  MATCH (text)<-[:ITEMS]-(start:Representation)
  RETURN start, text AS next, null AS via
}
CREATE (start)-[:CYCLE_HOP {derived: true, mark: 'textCycle', blamed: start:CompositeText, via: via}]->(next)
