// id: styled_item.wr2
// clause: ISO 10303-46, styled_item WR2
// severity: note
// reason: Styles do not stack: a reader cannot tell which of the two is meant to win.
// remedy: Style the underlying item, with an over_riding_styled_item if the first style is to be
//   replaced.
MATCH (subject:StyledItem)-[:ITEM]->(item:StyledItem)
RETURN subject, 'its item #' + item.stepId + ' is itself a styled item' AS message
