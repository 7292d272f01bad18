package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.driver.Record;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.impact.ImpactReport.Relation;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.Use;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.impact.ImpactReport.ViewKind;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.Scope;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.GraphReader;
import org.steplink.queries.graph.ModelGraph;

/** Runs the impact trace of {@code cypher/fragments/dependants.cypher}, and describes its rows. */
@PublicApi
public final class Impact {
  private final Dependants dependants;
  private final ModelGraph graph;
  private final Parts parts;
  private final ProductFinder products = new ProductFinder();
  private final Map<Long, View> views = new HashMap<>();
  private final Map<Long, List<Long>> viewsByShown = new HashMap<>();

  private Impact(Dependants dependants, ModelGraph graph) {
    this.dependants = dependants;
    this.graph = graph;
    parts = Parts.of(graph);
  }

  /** What depends on a selection, in the scope's one model, whose links have been traced. */
  public static ImpactReport of(Database database, Scope scope, Selection selection) {
    GraphReader reader = new GraphReader(database, scope);
    return new Impact(
            new Dependants(database, scope, reader::reached), reader.of(scope.models().get(0)))
        .trace(selection);
  }

  /** What depends on a selection, in one model of a workspace that holds its whole graph. */
  public static ImpactReport of(Workspace workspace, StoredModel model, Selection selection) {
    return new Impact(new Dependants(workspace), workspace.graph(model)).trace(selection);
  }

  private ImpactReport trace(Selection selection) {
    List<Entity> starts = selection.in(graph);
    Set<Use> uses = new LinkedHashSet<>();
    for (List<Entity> own :
        starts.stream()
            .collect(Collectors.groupingBy(Entity::model, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      ModelGraph model = own.get(0).modelGraph();
      Parts owners = Parts.of(model);
      dependants.addOf(model.model(), own.stream().map(Entity::id).toList());
      uses.addAll(
          dependants.uses(
              model.model(),
              own.stream()
                  .flatMap(each -> Stream.ofNullable(owners.productOf(each)))
                  .map(Entity::id)
                  .distinct()
                  .toList()));
    }
    List<Entity> here =
        starts.stream().filter(start -> start.model() == graph.model().id()).toList();
    List<Entity> occurrences =
        here.stream().filter(start -> start.is("next_assembly_usage_occurrence")).toList();
    addUnspeltPaths(occurrences);
    findViews(
        Stream.concat(here.stream().map(Entity::id), dependants.subjects(graph.model()).stream())
            .distinct()
            .toList());
    List<Entity> unjudged = unjudged(here);
    return new ImpactReport(
        graph.model(),
        starts.stream().map(this::start).toList(),
        dependants.in(graph, viewsByShown),
        views.values().stream()
            .sorted(Comparator.comparing(View::kind).thenComparingLong(View::id))
            .toList(),
        unjudged.stream().map(Entity::id).toList(),
        Stream.concat(
                ImpactRemarks.onUnjudged(unjudged), ImpactRemarks.onOccurrences(occurrences, parts))
            .toList(),
        List.copyOf(uses),
        dependants.outside(graph.model()));
  }

  /** An assembly may name a component's face outright, where that component occurs only once. */
  private void addUnspeltPaths(List<Entity> occurrences) {
    for (Entity subject : occurrences.isEmpty() ? List.<Entity>of() : graph.subjects()) {
      AssemblyFrame frame = new AssemblyFrame(subject, products);
      frame.linked().stream()
          .flatMap(item -> frame.completed(item).path().steps().stream())
          .filter(occurrences::contains)
          .findFirst()
          .ifPresent(
              occurrence ->
                  dependants.add(
                      subject.model(), List.of(occurrence.id(), subject.id()), Relation.DIRECT));
    }
  }

  /**
   * What is tied to no geometry, or not wholly, may be about the starts, unless it is another
   * part's.
   */
  private List<Entity> unjudged(List<Entity> starts) {
    Set<Entity> own =
        starts.stream()
            .flatMap(start -> Stream.ofNullable(parts.productOf(start)))
            .collect(Collectors.toSet());
    Set<Long> judged = dependants.subjects(graph.model());
    return graph.subjects().stream()
        .filter(
            subject ->
                !EnumSet.of(LinkStatus.LINKED, LinkStatus.WHOLE_PART)
                    .contains(LinkStatus.of(subject)))
        .filter(subject -> !judged.contains(subject.id()) && !starts.contains(subject))
        .filter(
            subject -> {
              Entity product = parts.productOf(subject);
              return product == null
                  || own.isEmpty()
                  || own.contains(product)
                  || !Occurrences.in(product).isEmpty();
            })
        .toList();
  }

  private void findViews(List<Long> shown) {
    for (Record row : dependants.read("read/views", graph.model(), shown)) {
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

  private Step start(Entity start) {
    String words = StartWording.of(start);
    String part =
        parts.products().size() > 1 && start.is("representation_item") ? parts.nameOf(start) : "";
    if (start.model() != graph.model().id()) {
      words =
          (words.isEmpty() ? start.mainType() : words) + " in " + start.modelGraph().model().name();
    } else if (!words.isEmpty() && !part.isEmpty()) {
      words += " of " + part;
    }
    return new Step(start.id(), start.mainType(), start.line(), words);
  }
}
