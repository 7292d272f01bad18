// From a datum in `start` to each annotation that is its `label`, by the path `labelled`. A label
// is tied to the datum's feature or target, as are the callouts of that feature's tolerances.
MATCH labelled = (start:Datum)-[:LEADS_TO]-(:DatumFeature|DatumTarget)<-[:TIED_TO]-(label)
WHERE label.linkKind = 'annotation'
  AND NOT EXISTS { (label)-[:TIED_TO]->(:(DimensionalSize|DimensionalLocation|GeometricTolerance)&!DatumFeature) }
