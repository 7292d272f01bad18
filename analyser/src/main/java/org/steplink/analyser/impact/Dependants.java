package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.OtherFile;
import org.steplink.analyser.impact.ImpactReport.Relation;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.Use;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Gathers the subjects that depend on something, in whichever models they lie. */
public final class Dependants {
  private static final Comparator<Affected> ORDER =
      Comparator.comparing(Affected::relation)
          .thenComparing(Affected::kind)
          .thenComparingLong(Affected::id);

  private record Way(List<Long> via, Relation relation) {}

  private final Database database;
  private final Scope scope;
  private final LongFunction<Optional<ModelGraph>> models;
  private final Map<Long, Map<Long, Way>> ways = new TreeMap<>();

  Dependants(Database database, Scope scope, LongFunction<Optional<ModelGraph>> models) {
    this.database = database;
    this.scope = scope;
    this.models = models;
  }

  public Dependants(Workspace workspace) {
    this(workspace.database(), workspace.scope(), workspace::reached);
  }

  /** Adds what depends on some instances of one model. */
  void addOf(StoredModel model, List<Long> instances) {
    add(read("read/impact", model, instances));
  }

  /** Adds what depends on some of a model's proxies for elements of other files. */
  public void addOfProxies(StoredModel model, List<Long> proxies) {
    add(read("read/proxy-impact", model, proxies));
  }

  private void add(List<Record> rows) {
    for (Record row : rows) {
      add(
          row.get("model").asLong(),
          row.get("via").asList(Value::asLong),
          Relation.valueOf(row.get("relation").asString().toUpperCase(Locale.ROOT)));
    }
  }

  void add(long model, List<Long> via, Relation relation) {
    ways.computeIfAbsent(model, key -> new HashMap<>())
        .merge(
            via.get(via.size() - 1),
            new Way(via, relation),
            (one, other) -> other.relation.compareTo(one.relation) < 0 ? other : one);
  }

  Set<Long> subjects(StoredModel model) {
    return ways.getOrDefault(model.id(), Map.of()).keySet();
  }

  /** Those of one model, the closest first. */
  List<Affected> in(ModelGraph graph, Map<Long, List<Long>> viewsBySubject) {
    Parts parts = Parts.of(graph);
    List<Affected> affected = new ArrayList<>();
    ways.getOrDefault(graph.model().id(), Map.of())
        .forEach(
            (id, way) -> {
              Entity subject = Objects.requireNonNull(graph.find(id));
              SubjectFacts facts = SubjectFacts.of(subject);
              affected.add(
                  new Affected(
                      id,
                      subject.line(),
                      facts.kind(),
                      facts.name(),
                      facts.caption(),
                      LinkStatus.of(subject),
                      way.via.stream()
                          .map(graph::find)
                          .filter(Objects::nonNull)
                          .map(each -> new Step(each.id(), each.mainType(), each.line()))
                          .toList(),
                      viewsBySubject.getOrDefault(id, List.of()).stream().sorted().toList(),
                      parts.nameOf(subject),
                      way.relation));
            });
    affected.sort(ORDER);
    return affected;
  }

  /** Those of every model but this one, if any, by path. */
  public List<OtherFile> outside(@Nullable StoredModel model) {
    return ways.keySet().stream()
        .filter(id -> model == null || id != model.id())
        .flatMap(id -> models.apply(id).stream())
        .map(graph -> new OtherFile(graph.model(), in(graph, Map.of())))
        .sorted(Comparator.comparing(file -> file.model().path()))
        .toList();
  }

  /** The assemblies that hold some products of one model, at any level. */
  public List<Use> uses(StoredModel model, List<Long> products) {
    return read("read/where-used", model, products).stream()
        .map(
            row ->
                new Use(
                    row.get("path").asString()
                        + (row.get("revision").asString().isEmpty()
                            ? ""
                            : "@" + row.get("revision").asString()),
                    text(row.get("assembly")),
                    text(row.get("part")),
                    row.get("occurrences").asLong()))
        .toList();
  }

  private static String text(Value value) {
    return value.isNull() ? "?" : String.valueOf(value.asObject());
  }

  List<Record> read(String script, StoredModel model, List<Long> ids) {
    return ids.isEmpty()
        ? List.of()
        : new ScriptRunner(database, scope.only(model))
            .read(Scripts.bundled(script), Map.of("ids", ids));
  }
}
