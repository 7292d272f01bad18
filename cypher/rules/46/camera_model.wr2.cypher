// id: camera_model.wr2
// clause: ISO 10303-46, camera_model WR2
// severity: note
// reason: A camera is not drawn, so a style has nothing to act on.
// remedy: Delete the styled item, or point it at the geometry that was meant.
// needs: StyledItem
MATCH (subject:CameraModel)<-[:ITEM]-(styled:StyledItem)
RETURN subject, 'the styled item #' + styled.stepId + ' gives it a style' AS message
