// id: surface_style_rendering_with_properties.wr1
// clause: ISO 10303-46, surface_style_rendering_with_properties WR1
// severity: note
// reason: A surface has one transparency and one reflectance.
// remedy: Keep at most one surface_style_transparent and one reflectance.
// erratum: The published text joins its two allowed cases with XOR, which rejects a set of one
//   member because it meets both. steplink accepts either case.
MATCH (subject:SurfaceStyleRenderingWithProperties)-[:PROPERTIES {index: 0}]->(first),
  (subject)-[:PROPERTIES {index: 1}]->(second)
INCLUDE same-entities
RETURN subject, 'its properties #' + first.stepId + ' and #' + second.stepId + ' are both a '
  + first.stepType AS message
