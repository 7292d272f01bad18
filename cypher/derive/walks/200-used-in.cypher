// (item)-[:USED_IN]->(representation), for the kinds of item whose rules ask for it.
// parallel: yes
MATCH (item:MappedItem|AnnotationOccurrence|AnnotationFillArea|CameraModel)
INCLUDE using-representations
CREATE (item)-[:USED_IN {derived: true}]->(representation)
