package org.steplink.analyser.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Reads the traced links back from the graph, with their captions, measurements and chains. */
final class LinkReader {
  private final GraphReader graphs;
  private final List<StoredModel> models;
  private final Map<List<Long>, Record> troubles = new HashMap<>();

  LinkReader(ScriptRunner runner, GraphReader graphs) {
    this.graphs = graphs;
    this.models = runner.scope().models();
    Map<Long, List<Long>> passed = new HashMap<>();
    for (Record row : runner.read(Scripts.bundled("read/troubles"))) {
      long model = row.get("model").asLong();
      troubles.put(List.of(model, row.get("id").asLong()), row);
      for (Value end : row.get("deadEnds").values()) {
        passed.computeIfAbsent(model, key -> new ArrayList<>()).addAll(ids(end.get("chain")));
      }
    }
    graphs.prefetch(passed);
  }

  Map<Long, List<Link>> linksByModel() {
    Map<Long, List<Link>> links = new HashMap<>();
    for (StoredModel model : models) {
      ModelGraph graph = graphs.of(model);
      links.put(
          model.id(), graph.subjects().stream().map(subject -> link(graph, subject)).toList());
    }
    return links;
  }

  private Link link(ModelGraph graph, Entity subject) {
    Record trouble = troubles.get(List.of(subject.model(), subject.id()));
    return new Link(
        subject.id(),
        subject.line(),
        subject.mainType(),
        LinkStatus.of(subject),
        SubjectFacts.of(subject),
        subject.geometry().stream().map(Entity::id).toList(),
        Measurement.of(subject).orElse(null),
        trouble == null
            ? List.of()
            : trouble.get("deadEnds").asList(end -> deadEnd(graph, subject, end)),
        trouble == null ? List.of() : sortedIds(trouble.get("shownBy")),
        trouble == null ? List.of() : sortedIds(trouble.get("citedBy")));
  }

  private static DeadEnd deadEnd(ModelGraph graph, Entity subject, Value end) {
    List<Long> ids = ids(end.get("chain"));
    List<String> attributes = end.get("attributes").asList(Value::asString, List.of());
    Map<Long, Entity> passed = graph.byId(ids);
    List<DeadEnd.Step> chain = new ArrayList<>();
    chain.add(new DeadEnd.Step(subject.id(), subject.mainType(), subject.line(), "", false));
    for (int i = 0; i < ids.size(); i++) {
      Entity entity = passed.get(ids.get(i));
      String attribute = attributes.get(i);
      chain.add(
          new DeadEnd.Step(
              ids.get(i),
              entity == null ? "" : entity.mainType(),
              entity == null ? 0 : entity.line(),
              attribute.replace("<", ""),
              attribute.startsWith("<")));
    }
    return new DeadEnd(end.get("outcome").asString(), end.get("why").asString(""), chain);
  }

  private static List<Long> ids(Value list) {
    return list.asList(Value::asLong, List.of());
  }

  private static List<Long> sortedIds(Value list) {
    return ids(list).stream().distinct().sorted().toList();
  }
}
