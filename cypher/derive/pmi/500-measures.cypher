// Gives each measure its value in millimetres or radians, and in words as the file has it.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance
// parallel: yes
MATCH (measure:MeasureWithUnit)
OPTIONAL MATCH (measure)-[:UNIT_COMPONENT]->(unit)
WITH unit, collect(measure) AS measures
OPTIONAL MATCH way = (unit)-[:UNIT_COMPONENT|CONVERSION_FACTOR|ELEMENTS|UNIT*0..6]->(si:SiUnit)
WITH measures, si, CASE WHEN si IS NOT NULL THEN unit END AS unit,
  reduce(power = 1.0, step IN nodes(way) | coalesce(toFloatOrNull(step.exponent), power)) AS power,
  reduce(factor = {metre: 1e3, radian: 1.0}[toStringOrNull(si.name)]
      * {none: 1, kilo: 1e3, deci: 0.1, centi: 0.01, milli: 1e-3, micro: 1e-6, nano: 1e-9}[coalesce(toStringOrNull(si.prefix), 'none')],
    step IN nodes(way) | factor * coalesce(toFloatOrNull(step.value_component), 1)) AS factor
WITH measures, factor ^ power AS unitFactor,
  {`metre1.0`: 'length', `metre2.0`: 'area', `radian1.0`: 'angle'}[toStringOrNull(si.name) + power] AS unitKind,
  coalesce(' ' + replace(coalesce(toStringOrNull(unit.prefix), '') + toLower(toStringOrNull(unit.name)), 'millimetre', 'mm'), '') AS unitText
UNWIND measures AS measure
WITH measure, unitFactor, unitKind, unitText, toFloatOrNull(measure.value_component) AS number
SET measure += {
  unitKind: unitKind,
  unitFactor: unitFactor,
  baseValue: number * unitFactor,
  // Cypher writes a number below 0.001 with an exponent.
  valueText: CASE WHEN abs(number) < 0.001 THEN replace(toString(round(number + sign(number), 9)), '1.', '0.') ELSE toString(round(number, 6)) END
    + unitText
}
