// From `item` to itself and to each `holder` that it lies inside. A style holds nothing.
MATCH up = (item)<-[*0..]-(holder)
WHERE all(r IN relationships(up) WHERE r.derived IS NULL
  AND startNode(r):(RepresentationItem|FoundedItem|UnknownEntity)&!StyledItem)
