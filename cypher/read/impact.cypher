// The subjects that depend on the nodes with the element ids in $nodes.
UNWIND $nodes AS node
MATCH (start) WHERE elementId(start) = node
INCLUDE dependants
RETURN subject.stepId AS id, via
