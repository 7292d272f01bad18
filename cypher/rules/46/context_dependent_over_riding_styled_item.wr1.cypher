// id: context_dependent_over_riding_styled_item.wr1
// clause: ISO 10303-46, context_dependent_over_riding_styled_item WR1
// severity: note
// reason: The context picks out one occurrence: by a single item, or by a path of mapped items and
//   representation relationships.
// remedy: List exactly one representation item, or only mapped items and representation
//   relationships.
MATCH (subject:ContextDependentOverRidingStyledItem)-[:STYLE_CONTEXT]->(context)
WITH subject, collect(context) AS contexts
WHERE none(context IN contexts WHERE context:External|UnknownEntity)
WITH subject, size([context IN contexts WHERE context:RepresentationItem]) AS items,
  head([context IN contexts WHERE NOT (context:MappedItem|RepresentationRelationship)]) AS other
WHERE items <> 1 AND other IS NOT NULL
INCLUDE name-other
RETURN subject, 'its style context has ' + items + ' representation items, and ' + named
  + ' is neither a mapped item nor a representation relationship' AS message
