// `subject` is `proxy`. For a number of the REFERENCE section, it is the first instance that names it.
WITH *, coalesce(head(COLLECT {
    MATCH (proxy)<-[r]-(user) WHERE proxy:External AND r.derived IS NULL RETURN user ORDER BY user.stepId
  }), proxy) AS subject
