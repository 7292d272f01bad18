// An item inside a body counts only while that body is its part's. Items outside bodies, such as
// supplemental geometry, are not judged; nor are points and placements, which exporters share.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// if: several-shapes
// parallel: yes
MATCH (start:ShapeAspect|ShapeAspectRelationship|DraughtingCallout|AnnotationOccurrence)-[hop:LEADS_TO|TIED_TO]->(item)
WHERE hop.outcome = 'geometry' AND NOT item:Point|Direction|Placement
INCLUDE item-holders
WITH DISTINCT start, hop, holder
MATCH (holder:SolidModel|ShellBasedSurfaceModel|TessellatedSolid|TessellatedShell)<-[:ITEMS]-(shape:ShapeRepresentation)
OPTIONAL MATCH (shape)-[:OWNED_BY]->(owner)
WITH start, hop, collect(owner) AS owners, min(shape.stepId) AS body, count(shape.isDisowned) > 0 AS disowned
OPTIONAL MATCH (start)-[:OF_SHAPE]->()-[:DEFINITION]->()-[:FORMATION]->()-[:OF_PRODUCT]->(part:Product)
WITH hop, body, owners
WHERE CASE
    WHEN owners = [] THEN disowned
    // The aspect's own representation holds the item. Drawings put such aspects on a helper product.
    WHEN last(hop.attributes) = 'items' THEN false
    ELSE all(owner IN owners WHERE owner:Product AND owner <> part)
  END
SET hop.outcome = CASE owners WHEN [] THEN 'unowned' ELSE 'other-part' END, hop.body = body
