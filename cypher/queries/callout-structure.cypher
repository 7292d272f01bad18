// topic: 3. Drawings and views
// about: The primary, secondary, prefix and suffix of callouts, and their chained and parallel pairs
// param: model = null | A model's number, name or path; null for every model
// param: id = null | A callout's instance number; null for every callout
INCLUDE chosen-models
MATCH (link:DraughtingCalloutRelationship {stepModel: model.stepModel})
MATCH path = (callout)<-[:RELATING_DRAUGHTING_CALLOUT]-(link)-[:RELATED_DRAUGHTING_CALLOUT]->(other)
WHERE $id IS NULL OR other.stepId = $id OR EXISTS { (callout)<-[:HAS_COMPONENT*0..]-({stepId: $id}) }
RETURN model.name AS model, callout.stepId AS callout, link.name AS role, other.stepId AS other,
  COLLECT {
    MATCH (other)-[content:CONTENTS]->()-[:ITEM]->()-[part:COLLECTED_TEXT*0..1]->(text:TextLiteral)
    RETURN text.literal ORDER BY content.index, head(part).index
  } AS text, path
ORDER BY model, callout, role, other
