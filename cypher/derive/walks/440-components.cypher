// One edge from an assembly to each of its parts, however often that occurs in it.
MATCH (usage:NextAssemblyUsageOccurrence)-[:RELATING_PRODUCT_DEFINITION]->(assembly:Instance)
MATCH (usage)-[:RELATED_PRODUCT_DEFINITION]->(part:Instance|External)
WITH assembly, part, count(*) AS occurrences
CREATE (assembly)-[:HAS_PART {derived: true, occurrences: occurrences}]->(part)
