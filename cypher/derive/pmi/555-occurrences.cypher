// In an assembly, one face of a part stands for a different surface in each of its occurrences. So
// the paths to those join the keys of a subject that reaches into components.
// needs: ComponentPathShapeAspect|ChainBasedItemIdentifiedRepresentationUsage
MATCH (subject:GeometricTolerance|Datum)
MATCH (subject)-[:TIED_TO|LEADS_TO*0..]->(aspect)
WITH DISTINCT subject, aspect
MATCH (aspect)<-[:DEFINITION*0..1]-()-[:LOCATION|UNDIRECTED_LINK]->()-[:LOCATION*0..1]->(step)
WHERE NOT step:MultiLevelReferenceDesignator
WITH DISTINCT subject, step.stepId AS id ORDER BY id
WITH subject, collect(id) AS ids
SET subject.occurrenceIds = ids
