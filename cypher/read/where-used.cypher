// The assemblies that hold the products with the numbers in $ids, the nearest first.
MATCH (start:Product) WHERE start.stepId IN $ids AND start.stepModel IN $models
MATCH (start)<-[:OF_PRODUCT]-()<-[:FORMATION]-(definition)
INCLUDE assemblies-above
WITH *, component AS named
INCLUDE part-name
WITH  user, assembly AS named, component, partName AS part, occurrences, distance
INCLUDE part-name
WITH user, named, component, partName, part, occurrences, min(distance) AS distance
RETURN user.path AS path, user.revision AS revision, partName AS assembly, part, occurrences
ORDER BY distance, path, assembly, part
