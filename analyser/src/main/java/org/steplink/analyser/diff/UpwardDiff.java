package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.steplink.analyser.assembly.AssemblyFrame;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.assembly.PlacedItem;
import org.steplink.analyser.diff.geometry.GeometryNumbering;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.impact.Dependants;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.StartWording;
import org.steplink.analyser.pmi.ProductFinder;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;
import org.steplink.queries.references.ElementIndex;

/** Carries a diff on to the stored assemblies that use the part, in either of its revisions. */
public final class UpwardDiff {
  private final Edition old;
  private final Edition now;
  private final Set<String> remarks = new LinkedHashSet<>();

  private record Edition(Workspace workspace, StoredModel model) {
    ScriptRunner runner() {
      return new ScriptRunner(workspace.database(), workspace.scope().only(model));
    }

    /** The geometry of each of these elements that the model has. */
    Map<String, List<Piece>> geometry(Set<String> elements) {
      ElementIndex index = new ElementIndex(runner(), elements);
      ModelGraph graph = workspace.graph(model);
      Map<String, List<Piece>> found = new HashMap<>();
      for (String element : elements) {
        for (Entity instance :
            graph
                .byId(index.find(model, element).stream().map(ElementIndex.Hit::id).toList())
                .values()) {
          found
              .computeIfAbsent(element, key -> new ArrayList<>())
              .addAll(
                  instance.is("representation_item")
                      ? Piece.of(List.of(instance))
                      : PlacedItem.pieces(
                          new AssemblyFrame(instance, new ProductFinder()).linked()));
        }
      }
      return found;
    }
  }

  private UpwardDiff(Edition old, Edition now) {
    this.old = old;
    this.now = now;
  }

  /**
   * The report with the assemblies above, and those of their subjects that land on what changed.
   *
   * @param stored the one of the two workspaces that is a lasting store, if they differ
   */
  public static DiffReport extend(
      DiffReport report, Workspace before, Workspace after, Workspace stored) {
    return new UpwardDiff(new Edition(before, report.before()), new Edition(after, report.after()))
        .extend(report, stored);
  }

  private DiffReport extend(DiffReport report, Workspace stored) {
    Dependants dependants = new Dependants(stored);
    Set<ImpactReport.Use> uses = new LinkedHashSet<>();
    List<Record> proxies = new ArrayList<>();
    for (Edition edition :
        Stream.of(old, now).distinct().filter(each -> each.workspace.equals(stored)).toList()) {
      proxies.addAll(edition.runner().read(Scripts.bundled("read/proxies")));
      List<Long> tops =
          stored.graph(edition.model).all("product").stream()
              .filter(product -> Occurrences.of(product).isEmpty())
              .map(Entity::id)
              .toList();
      uses.addAll(dependants.uses(edition.model, tops));
    }
    Set<String> changed =
        changed(
            proxies.stream()
                .map(row -> row.get("element").asString())
                .collect(Collectors.toCollection(TreeSet::new)));
    proxies.stream()
        .filter(row -> changed.contains(row.get("element").asString()))
        .collect(
            Collectors.groupingBy(
                row -> row.get("model").asLong(),
                Collectors.mapping(row -> row.get("id").asLong(), Collectors.toList())))
        .forEach(
            (model, ids) ->
                stored
                    .reached(model)
                    .ifPresent(assembly -> dependants.addOfProxies(assembly.model(), ids)));
    return report
        .upward(List.copyOf(uses), dependants.outside(null))
        .remarking(List.copyOf(remarks));
  }

  private Set<String> changed(Set<String> elements) {
    if (elements.isEmpty()) {
      return elements;
    }
    Map<String, List<Piece>> earlier = old.geometry(elements);
    Map<String, List<Piece>> later = now.geometry(elements);
    GeometryNumbering numbering =
        new GeometryNumbering(
            SubjectComparison.precision(
                Stream.concat(earlier.values().stream(), later.values().stream())
                    .flatMap(List::stream)));
    Function<List<Piece>, Set<Integer>> places =
        pieces ->
            pieces.stream()
                .map(piece -> numbering.patch(piece).place())
                .collect(Collectors.toSet());
    Set<String> changed = new HashSet<>();
    for (String element : elements) {
      List<Piece> was = earlier.get(element);
      List<Piece> is = later.get(element);
      if (!places
          .apply(was == null ? List.of() : was)
          .equals(places.apply(is == null ? List.of() : is))) {
        changed.add(element);
        remarks.add(
            "Assemblies use '%s', which was %s, and is %s."
                .formatted(element, words(was, "not there"), words(is, "gone")));
      }
    }
    return changed;
  }

  private static String words(@Nullable List<Piece> pieces, String absent) {
    if (pieces == null || pieces.isEmpty()) {
      return pieces == null ? absent : "without geometry";
    }
    return StartWording.of(pieces.get(0))
        + (pieces.size() > 1 ? " and " + (pieces.size() - 1) + " more" : "");
  }
}
