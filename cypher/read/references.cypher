// What each of $nodes refers to, and for a subject its geometry. One row is far cheaper than many.
UNWIND range(0, size($nodes) - 1) AS position
MATCH (n) WHERE elementId(n) = $nodes[position]
MATCH (n)-[r]->(end)
WHERE end.stepType IS NOT NULL AND (r.derived IS NULL OR type(r) = 'LINKED_TO')
RETURN collect([position, type(r), r.index, elementId(end), properties(end)]) AS rows
