// Gathers each dimension's values, bounds and notes. A value's role is its name, and a bound's is
// the attribute that holds it.
// parallel: yes
MATCH (dimension:DimensionalSize|DimensionalLocation)
OPTIONAL MATCH (dimension)<-[:DIMENSION|TOLERANCED_DIMENSION]-()
  -[way:REPRESENTATION|ITEMS|ITEM_ELEMENT|RANGE|LOWER_BOUND|UPPER_BOUND*..3]->(part)
WITH dimension, part, type(last(way)) AS attribute, part.baseValue AS value,
  coalesce({LOWER_BOUND: 'lower bound', UPPER_BOUND: 'upper bound'}[type(last(way))], toLower(trim(toStringOrNull(part.name))), '') AS role
ORDER BY role
WITH dimension, collect(ltrim(role + ' ' + part.valueText)) AS texts, {
  valueCount: count(CASE WHEN attribute STARTS WITH 'ITEM' THEN part.valueText END),
  nominalValue: min(CASE role WHEN 'nominal value' THEN value END),
  lowerLimit: min(CASE role WHEN 'lower limit' THEN value END),
  upperLimit: max(CASE role WHEN 'upper limit' THEN value END),
  lowerBound: min(CASE role WHEN 'lower bound' THEN value END),
  upperBound: max(CASE role WHEN 'upper bound' THEN value END),
  rangeTypes: collect(CASE attribute WHEN 'RANGE' THEN part.stepType END),
  unitKinds: collect(DISTINCT part.unitKind),
  unitSpread: max(part.unitFactor) / min(part.unitFactor),
  dimensionNotes: collect(CASE WHEN part:DescriptiveRepresentationItem THEN toLower(trim(toStringOrNull(part.description))) END)
} AS facts
SET dimension += facts,
  dimension.valuesText = reduce(text = head(texts), next IN tail(texts) | text + ', ' + next),
  dimension.pmiName = coalesce(toLower(trim(toStringOrNull(coalesce(dimension.`dimensional_size.name`, dimension.name)))), '')
