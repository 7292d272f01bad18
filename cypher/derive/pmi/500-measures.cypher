// Gives each measure its value in millimetres or radians, and in words as the file has it.
// needs: DimensionalSize|DimensionalLocation|GeometricTolerance
// parallel: yes
MATCH (measure:MeasureWithUnit)
OPTIONAL MATCH way = (measure)-[:UNIT_COMPONENT|CONVERSION_FACTOR|ELEMENTS|UNIT*..7]->(si:SiUnit)
WITH measure, si, nodes(way)[1] AS unit, toFloatOrNull(measure.value_component) AS number,
  reduce(power = 1.0, step IN nodes(way) | coalesce(toFloatOrNull(step.exponent), power)) AS power,
  reduce(factor = {metre: 1e3, radian: 1.0}[toStringOrNull(si.name)]
      * {none: 1, kilo: 1e3, deci: 0.1, centi: 0.01, milli: 1e-3, micro: 1e-6, nano: 1e-9}[coalesce(toStringOrNull(si.prefix), 'none')],
    step IN tail(nodes(way)) | factor * coalesce(toFloatOrNull(step.value_component), 1)) AS factor
SET measure += {
  unitKind: {`metre1.0`: 'length', `metre2.0`: 'area', `radian1.0`: 'angle'}[toStringOrNull(si.name) + power],
  unitFactor: factor ^ power,
  baseValue: number * factor ^ power,
  // Cypher writes a number below 0.001 with an exponent.
  valueText: CASE WHEN abs(number) < 0.001 THEN replace(toString(round(number + sign(number), 9)), '1.', '0.') ELSE toString(round(number, 6)) END
    + coalesce(' ' + replace(coalesce(toStringOrNull(unit.prefix), '') + toLower(toStringOrNull(unit.name)), 'millimetre', 'mm'), '')
}
