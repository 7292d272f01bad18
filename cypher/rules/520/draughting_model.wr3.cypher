// id: draughting_model.wr3
// clause: ISO 10303-520, draughting_model WR3
// severity: warning
// reason: Styling a mapped item in a draughting model sets how the edges of a shape are drawn, and
//   nothing else.
// remedy: Give the mapped shape curve styles only, and put surface colours on its own solids or
//   faces.
// erratum: The 1999 text negates its test of the styles twice, which lets styles other than curve
//   styles through. steplink requires what the prose does: a mapped shape, with curve styles only.
// needs: MappedItem, StyledItem
MATCH (subject:DraughtingModel)-[:ITEMS]->(styled:StyledItem)-[:ITEM]->(item:MappedItem)
OPTIONAL MATCH (item)-[:MAPPING_SOURCE]->()-[:MAPPED_REPRESENTATION]->(mapped)
WITH subject, styled, CASE
  WHEN mapped IS NULL OR NOT mapped:ShapeRepresentation|External|UnknownEntity
  THEN ' styles a mapping of something other than a shape_representation'
  WHEN EXISTS {
    (styled)-[:STYLES]->(assignment)
    WHERE assignment.styles <> []
      OR EXISTS { (assignment)-[:STYLES]->(:!CurveStyle&!External&!UnknownEntity) }
  }
  THEN ' gives a mapped shape a style that is not a curve style'
END AS fault
WHERE fault IS NOT NULL
WITH subject, 'its item #' + styled.stepId + fault AS message
INCLUDE warn-in-drawings
