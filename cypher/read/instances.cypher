// Instances by [model, number]. The two plain lists let an index serve where the store has one.
MATCH (n:Instance)
WHERE n.stepModel IN $models AND n.stepId IN $ids AND [n.stepModel, n.stepId] IN $pairs
RETURN elementId(n), properties(n)
