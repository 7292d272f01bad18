// Ties each representation that holds a body to its owners: its product, the assemblies above that,
// or whatever else has it as its shape. It is disowned if it has none, though another body has.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// if: several-shapes
MATCH (shape:ShapeRepresentation)
WHERE EXISTS { (shape)-[:ITEMS]->(:SolidModel|ShellBasedSurfaceModel|TessellatedSolid|TessellatedShell) }
MATCH (shape)-[:BELONGS_TO|MAPPED_INTO*0..]->(whole)
WITH DISTINCT shape, whole
OPTIONAL MATCH (whole)-[:FORMATION]->()-[:OF_PRODUCT]->(product)
WITH shape, collect(DISTINCT CASE WHEN NOT whole:Representation THEN coalesce(product, whole) END) AS owners
FOREACH (owner IN owners | CREATE (shape)-[:OWNED_BY {derived: true}]->(owner))
WITH shape.stepModel AS model, max(size(owners)) AS most, collect(CASE owners WHEN [] THEN shape END) AS ownerless
WHERE most > 0
FOREACH (shape IN ownerless | SET shape.isDisowned = true)
