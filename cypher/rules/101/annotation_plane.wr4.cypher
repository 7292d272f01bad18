// id: annotation_plane.wr4
// clause: ISO 10303-101, annotation_plane WR4
// severity: warning
// reason: An annotation plane has one appearance.
// remedy: Give the plane one presentation_style_assignment that holds one style.
MATCH (subject:AnnotationPlane)
OPTIONAL MATCH (subject)-[:STYLES {index: 0}]->(first)
WITH subject, first, COUNT { (subject)-[:STYLES]->() } AS assignments,
  COUNT { (first)-[:STYLES]->() } + size([] + coalesce(first.styles, [])) AS styles
WHERE assignments > 1 OR subject.styles = [] OR styles > 1 OR first.styles = []
RETURN subject, CASE assignments
  WHEN 1 THEN 'its style assignment #' + first.stepId + ' holds ' + styles + ' styles, not one'
  ELSE 'it has ' + assignments + ' style assignments, not one'
END AS message
