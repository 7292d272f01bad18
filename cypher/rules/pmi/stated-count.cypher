// id: pmi.stated-count
// clause: PMI validation properties, counts
// severity: warning
// reason: The exporter wrote down how many of these the CAD model has, and the file holds another
//   number. Something was lost or added on export, or by a later edit.
// remedy: Compare the file with the CAD model, and export anew.
// needs: IntegerRepresentationItem|ValueRepresentationItem, PropertyDefinitionRepresentation
MATCH (one:IntegerRepresentationItem|ValueRepresentationItem|DimensionalSize|DimensionalLocation|GeometricTolerance|GeometricToleranceRelationship|Datum|DatumFeature|DatumTarget|DraughtingCallout|AnnotationOccurrence|CameraModel|DraughtingModel|ProductDefinition)
WITH one.stepModel AS model, collect(CASE WHEN one.name =~ '(?i) *number of .*' THEN one END) AS items, {
  `dimensional sizes`: sum(toInteger(one:DimensionalSize)),
  `dimensional locations`: sum(toInteger(one:DimensionalLocation)),
  `geometric tolerances`: sum(toInteger(one:GeometricTolerance)),
  `composite tolerances`: sum(toInteger(one:GeometricToleranceRelationship AND one.name =~ '(?i) *composite *')),
  datums: sum(toInteger(one:Datum)),
  `datum features`: sum(toInteger(one:DatumFeature)),
  `datum targets`: sum(toInteger(one:DatumTarget)),
  annotations: sum(toInteger(one:DraughtingCallout OR one:AnnotationOccurrence&!AnnotationPlane AND NOT EXISTS { (one)<-[:CONTENTS]-() })),
  views: sum(toInteger(one:CameraModel))
} AS counts, sum(toInteger(one:DraughtingModel)) AS drawings, sum(toInteger(one:ProductDefinition)) AS parts
UNWIND items AS subject
MATCH (subject)<-[:ITEMS]-()<-[:USED_REPRESENTATION]-()-[:DEFINITION]->(property)-[:DEFINITION]->(owner)
WHERE property.name =~ '(?i) *pmi validation property *'
// The owner of a view's count is the view, or stands for its camera.
OPTIONAL MATCH (owner:CharacterizedItemWithinRepresentation)-[:ITEM]->(:CameraModel)<-[:ITEMS]-(holder:DraughtingModel)
WITH subject, counts, drawings, parts, owner, CASE WHEN owner:DraughtingModel THEN owner ELSE holder END AS view,
  substring(toLower(trim(subject.name)), size('number of ')) AS what,
  round(toFloatOrNull(coalesce(subject.the_value, subject.value_component))) AS stated
WITH *, CASE
    WHEN view IS NOT NULL THEN CASE what WHEN 'annotations' THEN COUNT { (view)<-[:SEEN_IN]-() } END
    WHEN parts = 1 AND owner:ProductDefinitionShape|ProductDefinition THEN counts[what]
  END AS held
// Exporters count datums, annotations and views in more than one way.
WHERE CASE
    WHEN view IS NOT NULL THEN stated > held
    WHEN what = 'annotations' THEN stated > held + counts.`composite tolerances`
    WHEN what = 'views' THEN stated > held AND stated >= drawings
    ELSE stated <> held AND NOT (what = 'datums' AND stated = counts.`datum features`)
  END
RETURN subject, 'the exporter states ' + toInteger(stated) + ' as the number of ' + what + ', but '
  + coalesce('view #' + view.stepId, 'the file') + ' holds ' + held AS message
