// id: shape_aspect_associativity.wr1
// clause: ISO 10303-520, shape_aspect_associativity WR1
// severity: error
// reason: The relating aspect stands for the geometry that is annotated, so it lies on the part.
// remedy: Swap the two aspects, or set the relating aspect's product_definitional to .T.
MATCH (subject:ShapeAspectAssociativity)-[:RELATING_SHAPE_ASPECT]->(aspect)
WHERE aspect.product_definitional = false
RETURN subject, 'its relating aspect #' + aspect.stepId + ' is not product-definitional' AS message
