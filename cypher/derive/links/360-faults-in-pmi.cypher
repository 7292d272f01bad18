// Marks the malformed instances that lie on the way of a link, or in a subject's value.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|ShapeAspectOccurrence|DraughtingCallout|AnnotationOccurrence
// when: wrong-type, missing-value, attribute-count, bounds
MATCH (faulty:Malformed) WHERE NOT faulty:StyledItem
// Up to the value that it is part of,
MATCH (faulty)<-[up*0..]-(value)
WHERE all(r IN up WHERE r.derived IS NULL AND NOT type(r) IN ['CONTEXT_OF_ITEMS', 'OF_SHAPE']
  AND startNode(r):MeasureWithUnit|NamedUnit|QualifiedRepresentationItem|CompoundRepresentationItem|ToleranceValue|PlusMinusTolerance
    |ShapeDimensionRepresentation|DimensionalCharacteristicRepresentation|ShapeRepresentationWithParameters|ShapeDefinitionRepresentation
    |GeometricTolerance|DatumSystem|GeneralDatumReference|DatumReference|DatumReferenceModifierWithValue
    |ToleranceZone|ToleranceZoneDefinition|FeatureDefinition|ShapeAspectOccurrence)
WITH DISTINCT faulty, value
// across to what that value, usage or relationship is about,
MATCH (value)-[:DEFINITION|DIMENSION|TOLERANCED_DIMENSION|ZONE|DEFINING_TOLERANCE|RELATING_SHAPE_ASPECT|RELATED_SHAPE_ASPECT*0..2]->(about)
WITH DISTINCT faulty, about WHERE NOT about:ProductDefinitionShape
// and back along the links.
MATCH (about)<-[:TIED_TO|LEADS_TO*0..]-(subject)
WITH DISTINCT faulty, subject WHERE subject:Subject|DraughtingModelItemAssociation
SET faulty.bearsOnPmi = true
