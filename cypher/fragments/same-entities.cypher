// Keeps the rows whose `first` and `second` are instances of the very same known entities.
WITH * WHERE first:Instance&!UnknownEntity
  AND all(label IN labels(first) + labels(second) WHERE
    label = 'Malformed' OR (label IN labels(first) AND label IN labels(second)))
