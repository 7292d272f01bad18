// Reports each `subject` with its `message`, as a note unless its file is a drawing: one that has
// annotation, but no 3D PMI. Elsewhere exporters use draughting models freely, for views and colours.
MATCH (source:StepModel {stepModel: subject.stepModel})
RETURN subject, message, CASE
    WHEN none(labels IN source.typeLabels WHERE labels =~ '.*(AnnotationOccurrence|DraughtingCallout|PresentationView).*')
      OR any(labels IN source.typeLabels WHERE labels =~ '.*(AnnotationPlane|TessellatedAnnotationOccurrence|DraughtingModelItemAssociation).*')
    THEN 'note'
  END AS severity
