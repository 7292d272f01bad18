// id: shape_aspect_associativity.wr2
// clause: ISO 10303-520, shape_aspect_associativity WR2
// severity: error
// reason: The related aspect stands for the annotation, which is no part of the product.
// remedy: Swap the two aspects, or set the related aspect's product_definitional to .F.
MATCH (subject:ShapeAspectAssociativity)-[:RELATED_SHAPE_ASPECT]->(aspect)
WHERE aspect.product_definitional = true
RETURN subject, 'its related aspect #' + aspect.stepId + ' is product-definitional' AS message
