// Adds `viewKind`, which says in words what `view` is, and `viewName`.
// A complex view has two names, and some exporters name only its camera.
WITH *, CASE
    WHEN view:PresentationArea THEN 'sheet'
    WHEN view:PresentationView THEN 'view'
    WHEN EXISTS { (view)-[:ITEMS]->(:CameraModelD3) } THEN 'saved view'
    ELSE 'draughting model'
  END AS viewKind,
  coalesce(head([
    name IN [view.`representation.name`, view.name, view.`characterized_object.name`]
      + [(view)-[:ITEMS]->(camera:CameraModelD3) | camera.name]
    WHERE toStringOrNull(name) <> '' | toString(name)]), '') AS viewName
