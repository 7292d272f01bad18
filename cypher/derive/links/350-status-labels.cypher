// Neo4j Browser colours nodes by label alone.
// sets: BrokenLink, PartialLink
// when: broken, partial
MATCH (subject:Subject) WHERE subject.linkStatus IN ['broken', 'partial']
SET subject:$(CASE subject.linkStatus WHEN 'broken' THEN 'BrokenLink' ELSE 'PartialLink' END)
