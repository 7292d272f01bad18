// Keeps the rows whose `other` is certainly not a closed curve of the kinds that ISO 10303-46 knows.
WITH *, COLLECT { MATCH (other)-[r:SEGMENTS|POINTS]->(part) RETURN part ORDER BY r.index } AS parts
WHERE CASE
  WHEN other:Circle|Ellipse|External|UnknownEntity THEN false
  WHEN other:BSplineCurve THEN other.closed_curve = false
  WHEN other:CompositeCurve THEN last(parts).transition = 'discontinuous'
  WHEN other:Polyline THEN head(parts).coordinates <> last(parts).coordinates
  ELSE true
END
