// The `partName` of the product definition `named`, which may stand for one in another model.
WITH *, head([(named)-[:RESOLVES_TO*0..1]->()-[:FORMATION]->()-[:OF_PRODUCT]->(product)
  | CASE WHEN trim(toStringOrNull(product.name)) <> '' THEN trim(toString(product.name)) ELSE product.id END]) AS partName
