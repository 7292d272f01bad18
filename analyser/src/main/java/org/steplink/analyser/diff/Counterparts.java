package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Equivalence;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.geometry.Box;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.geometry.Vector;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.practice.PracticeFacts;
import org.steplink.analyser.suggest.Revision;
import org.steplink.queries.graph.Entity;

/**
 * Turns the pairs of a diff into a {@link Revision}. A subject that has lost its geometry cannot be
 * known by it, so where several say the same, their callouts and names have to tell them apart.
 */
final class Counterparts {
  private static final Set<Match.Method> BY_IDENTITY =
      Set.of(Match.Method.UUID, Match.Method.ANCHOR, Match.Method.LABEL);
  // Hundredths of a unit of the drawing.
  private static final double GRID = 100;

  private final Map<Entity, Revision.Counterpart> counterparts = new HashMap<>();
  private final Set<ComparedSubject> olds;
  private final Set<ComparedSubject> news;
  private final Map<Entity, List<Entity>> callouts = new HashMap<>();

  private Counterparts(List<ComparedSubject> olds, List<ComparedSubject> news) {
    this.olds = new LinkedHashSet<>(olds);
    this.news = new LinkedHashSet<>(news);
    for (ComparedSubject each : Stream.concat(olds.stream(), news.stream()).toList()) {
      if (each.kind() == SubjectKind.ANNOTATION) {
        Stream.concat(Stream.of(each.entity()), each.owners().stream())
            .forEach(
                shown ->
                    callouts.computeIfAbsent(shown, key -> new ArrayList<>()).add(each.entity()));
      }
    }
  }

  /** The earlier self of each new subject that has one. */
  static Map<Entity, Revision.Counterpart> of(
      List<Pair> pairs, List<ComparedSubject> olds, List<ComparedSubject> news) {
    Counterparts found = new Counterparts(olds, news);
    // Of several that tie, the last to be paired has no rival left, and is not marked.
    Set<String> tied =
        pairs.stream()
            .filter(pair -> pair.match().ambiguous())
            .map(pair -> pair.now().facts().caption())
            .collect(Collectors.toSet());
    // A link that lost a face may look just like another, but its callout is drawn where it was.
    found.pairBy(found::drawn);
    for (Pair pair : pairs) {
      if (found.isOpen(pair) && found.isCertain(pair, tied)) {
        found.pair(pair.old(), pair.now(), true);
      }
    }
    boolean numbersKept =
        !found.counterparts.isEmpty()
            && found.counterparts.entrySet().stream()
                .allMatch(each -> each.getKey().id() == each.getValue().subject().id());
    found.pairBy(Counterparts::names);
    found.pairBy(subject -> numbersKept ? List.of(subject.entity().id()) : List.of());
    pairs.stream().filter(found::isOpen).forEach(pair -> found.pair(pair.old(), pair.now(), false));
    return found.counterparts;
  }

  private boolean isOpen(Pair pair) {
    return olds.contains(pair.old()) && news.contains(pair.now());
  }

  private boolean isCertain(Pair pair, Set<String> tied) {
    SubjectFacts old = pair.old().facts();
    SubjectFacts now = pair.now().facts();
    boolean inPlace = pair.geometryChange().isNone() && !pair.now().patches().isEmpty();
    if (inPlace || BY_IDENTITY.contains(pair.match().method())) {
      return inPlace || Equivalence.sameValue(old, now);
    } else if (pair.match().method() == Match.Method.OWNER) {
      return !pair.match().ambiguous()
          && pair.now().owners().stream().allMatch(counterparts::containsKey);
    }
    boolean saysTheSame =
        Equivalence.sameTolerance(old, now)
            && Equivalence.sameDatums(old, now)
            && Equivalence.sameText(old, now);
    // Bare strokes say nothing, and so are all alike.
    boolean mute = now.kind() == SubjectKind.ANNOTATION && now.text().isEmpty();
    return !tied.contains(now.caption())
        && !mute
        && Equivalence.sameSort(old, now)
        && Equivalence.sameValue(old, now)
        && (saysTheSame || pair.geometryChange().kept() > 0);
  }

  private void pair(ComparedSubject old, ComparedSubject now, boolean certain) {
    counterparts.put(now.entity(), new Revision.Counterpart(old.entity(), certain));
    olds.remove(old);
    news.remove(now);
  }

  /** Pairs those that are left where just one on each side says the same and has the same key. */
  private void pairBy(Function<ComparedSubject, List<?>> key) {
    Function<ComparedSubject, List<?>> whole =
        subject -> List.of(subject.kind(), subject.facts().caption(), key.apply(subject));
    Map<List<?>, List<ComparedSubject>> earlier =
        olds.stream().collect(Collectors.groupingBy(whole));
    news.stream()
        .collect(Collectors.groupingBy(whole))
        .forEach(
            (shared, later) -> {
              List<ComparedSubject> same = earlier.getOrDefault(shared, List.of());
              if (later.size() == 1 && same.size() == 1 && !shared.get(2).equals(List.of())) {
                pair(same.get(0), later.get(0), true);
              }
            });
  }

  /** Where its callouts are drawn. */
  private List<?> drawn(ComparedSubject subject) {
    List<String> places = new ArrayList<>();
    for (Entity callout : callouts.getOrDefault(subject.entity(), List.of())) {
      List<Vector> tips = PracticeFacts.leaders(callout, Units.ASSUMED).tips();
      Vector text = Annotations.textPosition(callout);
      Stream.concat(
              tips.isEmpty() ? Stream.empty() : Stream.of(Box.around(tips).centre()),
              Stream.ofNullable(text))
          .map(at -> at.times(GRID))
          .forEach(
              at ->
                  places.add(
                      Math.round(at.x()) + " " + Math.round(at.y()) + " " + Math.round(at.z())));
    }
    return places.stream().sorted().toList();
  }

  private static List<?> names(ComparedSubject subject) {
    return Stream.concat(
            Stream.of(subject.facts().name()),
            subject.entity().ties().stream().map(tie -> tie.text("name")).sorted())
        .filter(name -> !name.isBlank())
        .toList();
  }
}
