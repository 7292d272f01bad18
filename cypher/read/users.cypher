// What refers to each of $nodes by a relationship of $type.
UNWIND range(0, size($nodes) - 1) AS position
MATCH (n) WHERE elementId(n) = $nodes[position]
MATCH (n)<-[r]-(end)
WHERE type(r) = $type
RETURN collect([position, $type, 0, elementId(end), properties(end)]) AS rows
