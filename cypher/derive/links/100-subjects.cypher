// Marks dimensions, hole features, tolerances and datums as subjects, and ties each to its ends.
// A hole or datum is an aspect too, so its one end is itself. An unset end is a tie back to the subject.
// parallel: yes
MATCH (subject:DimensionalSize|DimensionalLocation|GeometricTolerance|Datum|BasicRoundHoleOccurrence|CounterboreHoleOccurrence|CounterdrillHoleOccurrence|CountersinkHoleOccurrence)
WITH subject, CASE
    WHEN subject:DimensionalSize THEN ['dimension', 'applies_to']
    WHEN subject:DimensionalLocation THEN ['dimension', 'relating_shape_aspect', 'related_shape_aspect']
    WHEN subject:GeometricTolerance THEN ['tolerance', 'toleranced_shape_aspect']
    WHEN subject:Datum THEN ['datum', '']
    ELSE ['dimension', '']
  END AS kindAndEnds
SET subject:Subject, subject.linkKind = head(kindAndEnds)
WITH subject, kindAndEnds
UNWIND tail(kindAndEnds) AS attribute
OPTIONAL MATCH (subject)-[reference]->(named) WHERE type(reference) = toUpper(attribute)
WITH subject, attribute, named, coalesce(named, subject) AS end
CREATE (subject)-[:TIED_TO {
  derived: true, via: [], attributes: CASE attribute WHEN '' THEN [] ELSE [attribute] END,
  outcome: CASE WHEN named IS NULL AND attribute <> '' THEN 'unset' END
}]->(end)
