// Gives a row if a model has several products, or several representations with bodies. With one of
// each, a face has no other owner to belong to.
MATCH (shape:Product|ShapeRepresentation)
WHERE shape:Product OR EXISTS { (shape)-[:ITEMS]->(:SolidModel|ShellBasedSurfaceModel|TessellatedSolid|TessellatedShell) }
WITH shape.stepModel AS model, shape:Product AS isProduct, count(*) AS shapes
WHERE shapes > 1
RETURN model LIMIT 1
