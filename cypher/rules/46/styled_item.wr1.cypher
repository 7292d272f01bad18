// id: styled_item.wr1
// clause: ISO 10303-46, styled_item WR1
// severity: note
// reason: With several style assignments, a reader chooses among them by context, so each has to
//   name one.
// remedy: Merge the styles into one presentation_style_assignment, or make each a
//   presentation_style_by_context.
// erratum: The published text joins its two allowed cases with XOR, which rejects a single
//   presentation_style_by_context because it meets both. steplink accepts either case.
MATCH (subject:StyledItem)-[:STYLES]->(style)
WITH subject, collect(style) AS styles
WHERE size(styles) > 1
UNWIND styles AS plain
WITH subject, styles, plain WHERE NOT plain:PresentationStyleByContext|External|UnknownEntity
RETURN subject, 'it has ' + size(styles) + ' style assignments, and #' + plain.stepId
  + ' names no context' AS message
