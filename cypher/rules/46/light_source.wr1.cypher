// id: light_source.wr1
// clause: ISO 10303-46, light_source WR1
// severity: note
// reason: A light source is not drawn, so a style has nothing to act on.
// remedy: Delete the styled item, or point it at the geometry that was meant.
// needs: StyledItem
MATCH (subject:LightSource)<-[:ITEM]-(styled:StyledItem)
RETURN subject, 'the styled item #' + styled.stepId + ' gives it a style' AS message
