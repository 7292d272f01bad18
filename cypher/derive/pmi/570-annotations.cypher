// What each annotation shows, what it is drawn as, and the faces of the other aspects that it names.
// An annotation here is associated or lies in a plane, and is more than a placeholder.
// needs: DraughtingModelItemAssociation|AnnotationPlane
// parallel: yes
MATCH (annotation:DraughtingCallout|AnnotationOccurrence)
WHERE NOT annotation:AnnotationPlane AND (annotation:DraughtingCallout OR NOT EXISTS { (annotation)<-[:CONTENTS]-() })
MATCH (annotation)-[:CONTENTS*0..1]->(piece)
OPTIONAL MATCH (piece)-[:ITEM|IDENTIFIED_ITEM|ELEMENTS]-(near)
OPTIONAL MATCH (near:DraughtingModelItemAssociation)-[:DEFINITION]->(named)
WITH annotation, piece, near, named, NOT piece:AnnotationPlaceholderOccurrence|DraughtingCallout AS isDrawn,
  named:Subject|DatumFeature|DatumTarget AS isShown
WITH annotation, max(isDrawn) AS isDrawn, count(named) > 0 AS isAssociated, count(CASE WHEN near:AnnotationPlane THEN 1 END) > 0 AS inPlane,
  collect(DISTINCT CASE WHEN isDrawn AND NOT near:AnnotationPlane|ItemIdentifiedRepresentationUsage THEN toLower(trim(toStringOrNull(near.name))) END) AS types,
  collect(DISTINCT CASE WHEN isShown THEN named END) AS shown,
  collect(DISTINCT CASE WHEN NOT isShown THEN named.faceIds END) AS drawnOn
WHERE isDrawn AND (isAssociated OR inPlane)
SET annotation += {
  isAssociated: isAssociated, inPlane: inPlane, drawnTypes: types,
  drawnTolerances: [type IN types
    WHERE type =~ 'angularity|(circular|total) runout|circularity|coaxiality|concentricity|cylindricity|flatness|(line|surface) profile|profile of (line|surface)|parallelism|perpendicularity|position|roundness|straightness|symmetry'
    | coalesce({circularity: 'roundness', `profile of line`: 'line profile', `profile of surface`: 'surface profile'}[type], type)],
  drawnFaces: reduce(faces = [], some IN drawnOn | faces + some),
  shownCount: size(shown),
  shownTolerances: [one IN shown WHERE one.toleranceType IS NOT NULL | one.toleranceType],
  shownFaces: reduce(faces = [], one IN shown | faces + coalesce(one.faceIds, []))
}
FOREACH (one IN shown | CREATE (annotation)-[:SHOWS {derived: true}]->(one))
