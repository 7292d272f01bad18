// Gives each box of a frame its datums, and each tolerance and datum system its boxes in order.
// Two boxes have the same key if they have the same datums and modifiers.
MATCH (box:DatumReferenceCompartment|DatumReference)
  -[way:BASE|REFERENCED_DATUM|MODIFIERS|MODIFIER_VALUE*0..3]->(part)
WITH box, part ORDER BY [hop IN way | [type(hop), hop.index]]
WITH box, collect(CASE WHEN part:Datum THEN part END) AS datums,
  collect(CASE WHEN part:Datum THEN part.stepId ELSE coalesce(part.modifiers, part.modifier, part.modifier_type, part.baseValue) END) AS marks
MATCH (box)<-[way:DATUM_SYSTEM|CONSTITUENTS*..2]-(holder)
WITH holder, box, datums, marks ORDER BY box.precedence, [hop IN reverse(way) | hop.index]
WITH holder,
  collect(reduce(key = '', mark IN reduce(flat = [], some IN marks | flat + some) | key + ' ' + toString(mark))) AS keys,
  collect(substring(reduce(text = '', datum IN datums | text + '-' + coalesce(toStringOrNull(datum.identification), '?')), 1)) AS letters,
  collect(CASE size(datums) WHEN 1 THEN datums[0].stepId END) AS singles,
  collect(toIntegerOrNull(box.precedence)) AS precedences, sum(size(datums)) AS count
SET holder += {frameKeys: keys, frameLetters: letters, singleDatums: singles, framePrecedences: precedences, datumCount: count}
