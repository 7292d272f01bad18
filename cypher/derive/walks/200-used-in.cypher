// (item)-[:USED_IN]->(representation), for the kinds of item whose rules ask for it.
MATCH (item:MappedItem|AnnotationOccurrence|AnnotationFillArea|CameraModel)
// include using-representations
CREATE (item)-[:USED_IN {derived: true}]->(representation)
