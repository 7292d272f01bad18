// A hop to a proxy has the outcome of the ways that go on in the other file, and in files beyond it.
// It stays the last hop of its own model, so that no list of numbers mixes two files.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// if: external-elements
MATCH (model:StepModel)-[:NAMES_FILE]->(proxy)<-[hop:LEADS_TO|TIED_TO]-()
WHERE proxy.externalElement IS NOT NULL AND hop.outcome IN ['external', 'outside', 'empty', 'wrong-type']
WITH proxy, collect(DISTINCT hop) AS hops
MATCH (proxy)-[:RESOLVES_TO|LEADS_TO|TIED_TO*0..]->(reached)
WITH DISTINCT proxy, hops, reached
CALL (reached) {
  WITH reached WHERE reached.externalElement IS NOT NULL AND NOT EXISTS { (reached)-[:RESOLVES_TO|LEADS_TO]->() }
  RETURN reached AS at, CASE reached.externalState WHEN 'no-element' THEN 'lost-element' ELSE 'external' END AS outcome
  UNION
  MATCH (reached)-[own:LEADS_TO|TIED_TO]->(at)
  WHERE NOT own.outcome IN ['aspect', 'subject'] AND (at.externalElement IS NULL OR own.outcome = 'geometry')
  RETURN at, CASE own.outcome WHEN 'whole-part' THEN 'geometry' ELSE own.outcome END AS outcome
  UNION
  WITH reached AS item
  WHERE item.externalElement IS NULL AND EXISTS { (item)<-[:RESOLVES_TO]-() } AND NOT EXISTS { (item)-[:LEADS_TO|TIED_TO]->() }
  INCLUDE item-holders
  WITH DISTINCT item, holder
  WITH item, max(EXISTS { (holder)<-[:ITEMS]-(:Representation) }) AS held
  RETURN item AS at, CASE
      WHEN held OR item:Representation|ProductDefinitionShape THEN 'geometry'
      WHEN item:ShapeAspect THEN 'empty'
      ELSE 'outside'
    END AS outcome
}
WITH proxy, hops, at, outcome ORDER BY at.stepModel, at.stepId
WITH proxy, hops, collect(outcome) AS outcomes,
  collect(CASE WHEN NOT outcome IN ['geometry', 'external', 'unknown-entity'] THEN '#' + at.stepId + coalesce(' ' + at.stepType, '') + CASE outcome
    WHEN 'dangling' THEN ' is not in the file'
    WHEN 'outside' THEN ' lies in no representation'
    WHEN 'empty' THEN ' has no usage, representation or member'
    WHEN 'lost-element' THEN " stands for '" + at.externalElement + "', which " + at.externalFile + ' does not have'
    ELSE ' leads to no geometry of the part'
  END END) AS dead
UNWIND hops AS hop
SET hop.there = head(dead), hop.outcome = CASE
    WHEN proxy.externalState = 'no-element' THEN 'lost-element'
    WHEN 'geometry' IN outcomes AND dead <> [] THEN 'partly-elsewhere'
    WHEN 'external' IN outcomes OR 'unknown-entity' IN outcomes THEN 'external'
    WHEN 'geometry' IN outcomes THEN 'elsewhere'
    ELSE 'dead-elsewhere'
  END
