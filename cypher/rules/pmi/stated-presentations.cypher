// id: pmi.stated-presentations
// clause: PMI validation properties, presentation
// severity: warning
// reason: The exporter wrote down how many annotations present this, and fewer are tied to it. A
//   callout, or its association, was lost.
// remedy: Compare the file with the CAD model, and export anew.
// needs: PropertyDefinitionRepresentation, DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|DatumFeature|DatumTarget
MATCH (subject:IntegerRepresentationItem|ValueRepresentationItem) WHERE subject.name =~ '(?i) *number of PMI presentation elements *'
WITH subject AS item, round(toFloatOrNull(coalesce(subject.the_value, subject.value_component))) AS stated
MATCH (item)<-[:ITEMS]-()<-[:USED_REPRESENTATION]-()-[:DEFINITION]->(property)-[:DEFINITION]->(subject)
WHERE property.name =~ '(?i) *pmi validation property *'
  AND subject:DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|DatumFeature|DatumTarget
// A datum's label is tied to its feature or target.
OPTIONAL MATCH (subject)-[:LEADS_TO*0..1]-(named)<-[:DEFINITION]-(:DraughtingModelItemAssociation)-[:IDENTIFIED_ITEM]->(drawn)
WHERE named = subject OR subject:Datum AND named:DatumFeature|DatumTarget
WITH subject, stated, count(DISTINCT drawn) AS held WHERE stated > held
RETURN subject, 'the exporter states ' + toInteger(stated) + ' as the number of annotations that present it, but the file has ' + held AS message
