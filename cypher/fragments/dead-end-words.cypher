// For each `subject` that is a problem of its own, `why`: its first few dead ends in words.
WITH subject WHERE NOT EXISTS { (subject)-[:REPORTED_UNDER]->() }
WITH subject, COLLECT { MATCH (subject)-[end:ENDS_AT]->(at) RETURN end.why ORDER BY at.stepId } AS whys
WITH subject, reduce(text = coalesce(head(whys), 'its aspects lead only to each other'), why IN whys[1..3] | text + '; ' + why)
  + CASE WHEN size(whys) > 3 THEN '; and ' + (size(whys) - 3) + ' more' ELSE '' END AS why
