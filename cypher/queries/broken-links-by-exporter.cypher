// topic: 1. Links
// about: Broken and partial links across all models, by the system that wrote the file
// param: model = null | A model's number, name or path; null for every model
INCLUDE chosen-models
WITH model, COLLECT {
    MATCH (subject:Subject {stepModel: model.stepModel})
    WHERE subject.linkStatus <> 'unlinked' AND NOT EXISTS { (subject)-[:REPORTED_UNDER]->() }
    RETURN subject.linkStatus
  } AS statuses
WITH CASE trim(model.exporter) WHEN '' THEN '(not named)' ELSE model.exporter END AS exporter,
  count(*) AS models, sum(size(statuses)) AS links,
  sum(size([status IN statuses WHERE status = 'broken'])) AS broken,
  sum(size([status IN statuses WHERE status = 'partial'])) AS partial
RETURN exporter, models, links, broken, partial,
  CASE links WHEN 0 THEN null ELSE round(100.0 * broken / links, 1) END AS percentBroken
ORDER BY broken DESC, exporter
