// id: draughting_annotation_occurrence.wr19
// clause: ISO 10303-504, draughting_annotation_occurrence WR19
// severity: note
// reason: Without the size and slant of its characters, a text takes different room in each system.
// remedy: Make the style a text_style_with_box_characteristics.
// needs: TextStyle
MATCH (subject:DraughtingAnnotationOccurrence)-[:STYLES]->()-[:STYLES {index: 0}]->(style:TextStyle)
WHERE NOT style:TextStyleWithBoxCharacteristics
RETURN subject, 'its text style #' + style.stepId + ' gives no character box' AS message
