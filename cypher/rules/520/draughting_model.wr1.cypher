// id: draughting_model.wr1
// clause: ISO 10303-520, draughting_model WR1
// severity: warning
// reason: In AP202 and AP214 files a draughting model holds only mapped items, styled items,
//   placements and cameras. Later editions lift this limit, so other files are not examined.
// remedy: Wrap bare geometry in a styled item, and move a callout to the view or sheet that shows
//   it.
MATCH (subject:DraughtingModel)
WITH subject.stepModel AS stepModel, collect(subject) AS subjects
MATCH (file:StepModel {stepModel: stepModel})
WHERE file.schema =~ '(?is)(AUTOMOTIVE_DESIGN|ASSOCIATIVE_DRAUGHTING).*'
UNWIND subjects AS subject
MATCH (subject)-[:ITEMS]->(item)
WHERE NOT item:External|UnknownEntity AND NOT single(label IN labels(item)
  WHERE label IN ['MappedItem', 'StyledItem', 'Axis2Placement2d', 'Axis2Placement3d', 'CameraModel'])
WITH subject, 'its item #' + item.stepId + ' (' + coalesce(item.stepType, 'not in the file')
  + ') is not exactly one of a mapped item, a styled item, a placement and a camera' AS message
INCLUDE warn-in-drawings
