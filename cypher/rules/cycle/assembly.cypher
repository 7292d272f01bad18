// id: cycle.assembly
// clause: ISO 10303-44, product_definition_usage
// severity: error
// reason: An assembly that contains itself has no finite bill of materials.
// remedy: Delete the usage that places an assembly inside one of its own components, or swap its
//   two ends.
MATCH (subject:ProductDefinitionUsage)
WHERE subject.assemblyCycle = subject.stepId
RETURN subject, 'it makes an assembly a component of itself: ' + subject.assemblyCycleText AS message,
  subject.assemblyCyclePath AS path
