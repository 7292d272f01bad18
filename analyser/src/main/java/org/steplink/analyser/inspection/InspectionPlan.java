package org.steplink.analyser.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Link;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.queries.graph.ModelGraph;

/** The characteristics of one revision of a model, by number. It outlasts its workspace. */
public final class InspectionPlan {
  private static final String REMOVED = What.REMOVED.label();

  private final ModelGraph graph;
  private final List<Link> links;
  private final List<Characteristic> characteristics;
  private final List<Characteristic> retired;
  private final Map<Long, Characteristic> bySubject = new HashMap<>();

  private final Map<Long, List<Long>> shows = new HashMap<>();

  private record Origin(long id, String change) {}

  private InspectionPlan(
      ModelGraph graph,
      List<Link> links,
      List<Characteristic> characteristics,
      List<Characteristic> retired) {
    this.graph = graph;
    this.links = links;
    this.characteristics = characteristics;
    this.retired = retired;
    characteristics.forEach(each -> bySubject.put(each.link().id(), each));
    links.stream()
        .filter(link -> !link.shows().isEmpty())
        .forEach(link -> shows.put(link.id(), link.shows()));
  }

  /** Numbers a model from 1. */
  public static InspectionPlan of(ModelGraph graph, List<Link> links) {
    return new InspectionPlan(
        graph, links, new CharacteristicReader(graph, links).read(), List.of());
  }

  /**
   * The plan of the next revision. What the diff matches keeps its number, and no number is given
   * twice.
   */
  public InspectionPlan revised(ModelGraph next, List<Link> nextLinks, DiffReport diff) {
    Map<Long, Origin> origins = origins(diff);
    Map<Long, Characteristic> left = new HashMap<>(bySubject);
    int highest = everNumbered().mapToInt(Characteristic::number).max().orElse(0);
    List<Characteristic> numbered = new ArrayList<>();
    for (Characteristic each : new CharacteristicReader(next, nextLinks).read()) {
      Origin origin = origins.get(each.link().id());
      Characteristic earlier = origin == null ? null : left.remove(origin.id());
      numbered.add(
          origin == null || earlier == null
              ? each.renumbered(++highest, What.ADDED.label())
              : each.renumbered(earlier.number(), origin.change()));
    }
    numbered.sort(Comparator.comparingInt(Characteristic::number));
    Stream<Characteristic> gone =
        left.values().stream().map(each -> each.renumbered(each.number(), REMOVED));
    return new InspectionPlan(
        next, nextLinks, numbered, Stream.concat(retired.stream(), gone).toList());
  }

  private static Map<Long, Origin> origins(DiffReport diff) {
    Map<Long, Origin> origins = new HashMap<>();
    for (DiffReport.Kept kept : diff.kept()) {
      origins.put(
          kept.after().id(), new Origin(kept.before().id(), "unchanged" + doubt(kept.match())));
    }
    for (Change change : diff.changes()) {
      Side before = change.before();
      Side after = change.after();
      if (before != null && after != null) {
        String what = change.what().stream().map(What::label).collect(Collectors.joining(", "));
        origins.put(after.id(), new Origin(before.id(), what + doubt(change.match())));
      }
    }
    return origins;
  }

  private static String doubt(@Nullable Match match) {
    return match != null && match.ambiguous() ? " (ambiguous match)" : "";
  }

  public ModelGraph graph() {
    return graph;
  }

  /** The links of all its model's subjects, numbered or not. */
  public List<Link> links() {
    return links;
  }

  public List<Characteristic> characteristics() {
    return characteristics;
  }

  /** Its characteristics, and those that earlier revisions had and lost, by number. */
  public Stream<Characteristic> everNumbered() {
    return Stream.concat(characteristics.stream(), retired.stream())
        .sorted(Comparator.comparingInt(Characteristic::number));
  }

  public boolean isRetired(Characteristic characteristic) {
    return characteristic.change().equals(REMOVED);
  }

  /** The subjects that a callout is counted with; for any other instance, itself. */
  public Stream<Long> subjectsBehind(long instance) {
    return shows.getOrDefault(instance, List.of(instance)).stream();
  }

  /** The first number among {@link #subjectsBehind} an instance, or 0. */
  public int numberBehind(long instance) {
    return subjectsBehind(instance)
        .mapToInt(this::numberOf)
        .filter(number -> number > 0)
        .min()
        .orElse(0);
  }

  /** A subject's number, or 0 if it is no characteristic. */
  public int numberOf(long subject) {
    Characteristic characteristic = bySubject.get(subject);
    return characteristic == null ? 0 : characteristic.number();
  }
}
