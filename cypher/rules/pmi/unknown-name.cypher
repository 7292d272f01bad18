// id: pmi.unknown-name
// clause: PMI practice, AP242 names
// severity: note
// reason: In AP242 the name says what a dimension measures or what shape a zone has. A receiver that
//   does not know the name has to guess.
// remedy: Use an agreed name, such as 'diameter', 'linear distance' or 'cylindrical or circular'.
MATCH (subject:DimensionalSize|DimensionalLocation|ToleranceZoneForm)
WHERE NOT subject:AngularSize|AngularLocation AND NOT CASE
    WHEN subject:DimensionalLocation THEN subject.pmiName =~ 'curved distance|linear distance(( (centre|inner|outer)){2})?'
    WHEN subject:DimensionalSize THEN subject.pmiName =~ 'curve length|thickness|(spherical |toroidal (minor|(high |low )?major) )?(diameter|radius)'
    ELSE subject.name =~ '(?i) *(cylindrical or circular|spherical|non uniform|unknown|(within a|between two) .+) *'
  END
WITH subject.stepModel AS model, collect(subject) AS named
WHERE EXISTS { MATCH (file:StepModel {stepModel: model}) WHERE file.schema =~ '(?i)AP242.*' }
UNWIND named AS subject
WITH subject, coalesce(subject.pmiName, subject.name) AS name,
  CASE WHEN subject:DimensionalLocation THEN 'distance' WHEN subject:DimensionalSize THEN 'size' ELSE 'zone form' END AS kind
RETURN subject, CASE name WHEN '' THEN 'the ' + kind + ' has no name to say what it means'
  ELSE "'" + name + "' is not an agreed name for a " + kind END AS message
