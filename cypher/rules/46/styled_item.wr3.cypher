// id: styled_item.wr3
// clause: ISO 10303-46, styled_item WR3
// severity: note
// reason: Only geometry, or a mapping of it, is drawn. AP242 also lets topology and whole
//   representations be styled, but older readers drop such a style.
// remedy: Style the solid, faces or curves themselves.
MATCH (subject:StyledItem)
OPTIONAL MATCH (subject)-[:ITEM]->(other)
WITH subject, other
WHERE other IS NULL OR NOT other:GeometricRepresentationItem|MappedItem|External|UnknownEntity
INCLUDE name-other
RETURN subject, 'its item is ' + named + ', not geometry or a mapped item' AS message
