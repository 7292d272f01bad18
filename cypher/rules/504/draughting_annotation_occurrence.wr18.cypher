// id: draughting_annotation_occurrence.wr18
// clause: ISO 10303-504, draughting_annotation_occurrence WR18
// severity: note
// reason: On a drawing, the dash pattern of a hatching starts at the point that fixes its first
//   line.
// remedy: Use one cartesian_point instance for both point_of_reference_hatch_line and
//   pattern_start.
// needs: FillAreaStyleHatching
MATCH (subject:DraughtingAnnotationOccurrence)-[:STYLES]->()-[:STYLES {index: 0}]->(:FillAreaStyle)
  -[:FILL_STYLES]->(hatching:FillAreaStyleHatching)
MATCH (reference:Instance)<-[:POINT_OF_REFERENCE_HATCH_LINE]-(hatching)-[:PATTERN_START]->(start:Instance)
WHERE reference <> start
RETURN subject, 'its hatching #' + hatching.stepId + ' is fixed at #' + reference.stepId
  + ', but starts its pattern at #' + start.stepId AS message
