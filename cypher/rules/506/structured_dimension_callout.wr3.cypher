// id: structured_dimension_callout.wr3
// clause: ISO 10303-506, structured_dimension_callout WR3
// severity: warning
// reason: Without a text that is marked as the value, a receiving system cannot read or update the
//   dimension.
// remedy: Name the text occurrence that shows the number 'dimension value'.
MATCH (subject:StructuredDimensionCallout)
WHERE (subject.contents = [] OR EXISTS { (subject)-[:CONTENTS]->() })
  AND NOT EXISTS { (subject)-[:CONTENTS]->(:AnnotationTextOccurrence {name: 'dimension value'}) }
RETURN subject, "none of its texts is named 'dimension value'" AS message
