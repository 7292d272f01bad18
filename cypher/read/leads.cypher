// The aspects and items that link tracing found one hop from each of $nodes.
UNWIND range(0, size($nodes) - 1) AS position
MATCH (n) WHERE elementId(n) = $nodes[position]
MATCH (n)-[hop:LEADS_TO]->(end)
WHERE hop.outcome IN ['aspect', 'geometry']
RETURN collect([position, hop.outcome, 0, elementId(end), properties(end)]) AS rows
