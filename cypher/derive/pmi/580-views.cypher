// A draughting model holds its items and the elements of its planes, and a callout by any of its contents.
// It is a saved view if it has a camera.
// needs: CameraModel|IntegerRepresentationItem|ValueRepresentationItem, DraughtingCallout|AnnotationOccurrence
// parallel: yes
MATCH (view:DraughtingModel)
WITH view, EXISTS { (view)-[:ITEMS]->(:CameraModel) } AS saved
MATCH (view)-[:ITEMS|ELEMENTS*..2]->()<-[:CONTENTS*0..1]-(annotation)
WITH DISTINCT view, saved, annotation
WHERE annotation:DraughtingCallout OR annotation:AnnotationOccurrence&!AnnotationPlane AND NOT EXISTS { (annotation)<-[:CONTENTS]-() }
CREATE (annotation)-[:SEEN_IN {derived: true, saved: saved}]->(view)
