package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.impact.ImpactReport.ViewKind;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Runs the impact trace of {@code cypher/fragments/dependants.cypher}, and describes its rows. */
@PublicApi
public final class Impact {
  private final ScriptRunner runner;
  private final ModelGraph graph;
  private final Parts parts;
  private final Map<Long, View> views = new HashMap<>();
  private final Map<Long, List<Long>> viewsByShown = new HashMap<>();

  private Impact(ScriptRunner runner, ModelGraph graph) {
    this.runner = runner;
    this.graph = graph;
    parts = Parts.of(graph);
  }

  /** What depends on a selection, in the scope's one model, whose links have been traced. */
  public static ImpactReport of(Database database, Scope scope, Selection selection) {
    return of(
        database, scope, new GraphReader(database, scope).of(scope.models().get(0)), selection);
  }

  /** What depends on a selection, in one model of a workspace that holds its whole graph. */
  public static ImpactReport of(Workspace workspace, StoredModel model, Selection selection) {
    return of(workspace.database(), workspace.scope(), workspace.graph(model), selection);
  }

  private static ImpactReport of(
      Database database, Scope scope, ModelGraph graph, Selection selection) {
    ScriptRunner runner = new ScriptRunner(database, scope.only(graph.model()));
    return new Impact(runner, graph).trace(selection.in(graph));
  }

  private ImpactReport trace(List<Entity> starts) {
    List<List<Long>> ways =
        read("read/impact", starts.stream()).stream()
            .map(row -> row.get("via").asList(Value::asLong))
            .toList();
    Map<Long, Entity> passed = graph.byId(ways.stream().flatMap(List::stream).distinct().toList());
    List<List<Entity>> paths =
        ways.stream()
            .map(way -> way.stream().map(passed::get).filter(Objects::nonNull).toList())
            .toList();
    findViews(Stream.concat(starts.stream(), paths.stream().map(Impact::last)).distinct());
    return new ImpactReport(
        graph.model(),
        starts.stream().map(Impact::step).toList(),
        paths.stream()
            .map(this::affected)
            .sorted(Comparator.comparing(Affected::kind).thenComparingLong(Affected::id))
            .toList(),
        views.values().stream()
            .sorted(Comparator.comparing(View::kind).thenComparingLong(View::id))
            .toList());
  }

  private void findViews(Stream<Entity> shown) {
    for (Record row : read("read/views", shown)) {
      ViewKind kind =
          ViewKind.valueOf(row.get("kind").asString().toUpperCase(Locale.ROOT).replace(' ', '_'));
      View view =
          new View(
              row.get("id").asLong(), row.get("line").asLong(), kind, row.get("name").asString());
      views.put(view.id(), view);
      viewsByShown
          .computeIfAbsent(row.get("shown").asLong(), id -> new ArrayList<>())
          .add(view.id());
    }
  }

  private List<Record> read(String script, Stream<Entity> nodes) {
    return runner.read(Scripts.bundled(script), Map.of("ids", nodes.map(Entity::id).toList()));
  }

  private Affected affected(List<Entity> path) {
    Entity subject = last(path);
    SubjectFacts facts = SubjectFacts.of(subject);
    return new Affected(
        subject.id(),
        subject.line(),
        facts.kind(),
        facts.name(),
        facts.caption(),
        LinkStatus.of(subject),
        path.stream().map(Impact::step).toList(),
        viewsByShown.getOrDefault(subject.id(), List.of()).stream().sorted().toList(),
        parts.nameOf(subject),
        ImpactReport.Relation.DIRECT);
  }

  private static Entity last(List<Entity> path) {
    return path.get(path.size() - 1);
  }

  private static Step step(Entity instance) {
    return new Step(instance.id(), instance.mainType(), instance.line());
  }
}
