// Lists the geometry and the faces of each subject, and of each aspect that an annotation names.
// The lists are sorted, so that they serve as keys.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|DatumFeature
// parallel: yes
MATCH (owner:DimensionalSize|DimensionalLocation|GeometricTolerance|ShapeAspect)
WHERE owner:Subject OR EXISTS { (owner)<-[:DEFINITION]-(:DraughtingModelItemAssociation) }
MATCH (owner)-[hops:LEADS_TO|LINKED_TO*]->(item)
WHERE all(hop IN hops WHERE hop.onward OR hop.outcome = 'geometry')
WITH DISTINCT owner, item
ORDER BY item.stepId
WITH owner, collect(CASE WHEN NOT item:ShapeAspect THEN item.stepId END) AS geometry,
  collect(CASE WHEN item:FaceSurface THEN item.stepId END) AS faces
SET owner.geometryIds = geometry, owner.faceIds = faces, owner.occurrenceIds = []
