// Adds `viewKind`, which says in words what `view` is.
WITH *, CASE
    WHEN view:PresentationArea THEN 'sheet'
    WHEN view:PresentationView THEN 'view'
    WHEN EXISTS { (view)-[:ITEMS]->(:CameraModelD3) } THEN 'saved view'
    ELSE 'draughting model'
  END AS viewKind
