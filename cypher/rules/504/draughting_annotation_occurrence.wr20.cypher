// id: draughting_annotation_occurrence.wr20
// clause: ISO 10303-504, draughting_annotation_occurrence WR20
// severity: note
// reason: It takes a height, a width, a slant and a rotation to fix the box of a character.
// remedy: List BOX_HEIGHT, BOX_WIDTH, BOX_SLANT_ANGLE and BOX_ROTATE_ANGLE in the characteristics.
// needs: TextStyleWithBoxCharacteristics
MATCH (subject:DraughtingAnnotationOccurrence)
  -[:STYLES]->()-[:STYLES {index: 0}]->(style:TextStyleWithBoxCharacteristics)
WITH subject, style, size([] + style.characteristics) AS given
WHERE given <> 4
RETURN subject, 'its text style #' + style.stepId + ' gives ' + given
  + ' box characteristics, not four' AS message
