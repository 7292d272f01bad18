package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.assembly.Occurrences;
import org.steplink.analyser.diff.geometry.PartView;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.geometry.Placement;
import org.steplink.analyser.geometry.Units;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.Parts;
import org.steplink.analyser.suggest.Revision;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.ModelGraph;

/** Matches the parts of two models, and then the subjects within each pair of parts. */
final class ModelPairing {
  private final ModelGraph before;
  private final ModelGraph after;
  private final Parts oldParts;
  private final Parts newParts;
  private final Map<Entity, Entity> parts;
  private final boolean byParts;
  private final List<SubjectComparison> comparisons = new ArrayList<>();
  private final List<SubjectComparison> afterthoughts = new ArrayList<>();
  private final Map<Entity, Placement> motions = new HashMap<>();
  private final Set<Entity> matched = new HashSet<>();
  private final Set<Entity> adrift = new HashSet<>();

  ModelPairing(ModelGraph before, ModelGraph after) {
    this.before = before;
    this.after = after;
    oldParts = Parts.of(before);
    newParts = Parts.of(after);
    boolean several = oldParts.products().size() > 1 || newParts.products().size() > 1;
    parts = several ? PartMatcher.match(oldParts, newParts) : Map.of();
    // An exporter may wrap a lone part in an assembly of its own making.
    byParts =
        (oldParts.products().size() > 1 && newParts.products().size() > 1)
            || parts.entrySet().stream()
                .anyMatch(
                    pair ->
                        isOneOfSeveral(pair.getKey(), oldParts)
                            || isOneOfSeveral(pair.getValue(), newParts));
    if (byParts) {
      compareParts();
      compareLeftovers(adrift::contains, subject -> true);
      compareLeftovers(subject -> true, adrift::contains);
    } else {
      add(
          comparisons,
          PartView.whole(before, oldParts, before.subjects()),
          PartView.whole(after, newParts, after.subjects()));
    }
  }

  private static boolean isOneOfSeveral(Entity product, Parts parts) {
    return hasFaces(product, parts)
        && parts.products().stream().filter(each -> hasFaces(each, parts)).count() > 1;
  }

  private static boolean hasFaces(Entity product, Parts parts) {
    return !parts.all("connected_face_set", product).isEmpty()
        || !parts.all("tessellated_face", product).isEmpty();
  }

  private void compareParts() {
    Map<Optional<Entity>, List<Entity>> olds = byPart(before, oldParts);
    Map<Optional<Entity>, List<Entity>> news = byPart(after, newParts);
    olds.forEach(
        (part, subjects) -> {
          Optional<Entity> now = part.map(parts::get);
          List<Entity> later = now.isPresent() || part.isEmpty() ? news.remove(now) : null;
          SubjectComparison comparison =
              add(
                  comparisons,
                  view(before, oldParts, part, subjects),
                  view(after, newParts, now, later == null ? List.of() : later));
          part.ifPresent(product -> motions.put(product, comparison.motion()));
        });
    news.forEach(
        (part, subjects) ->
            add(
                comparisons,
                view(before, oldParts, Optional.empty(), List.of()),
                view(after, newParts, part, subjects)));
  }

  private static Map<Optional<Entity>, List<Entity>> byPart(ModelGraph model, Parts parts) {
    return model.subjects().stream()
        .collect(
            Collectors.groupingBy(
                subject -> Optional.ofNullable(parts.productOf(subject)),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** A subject is adrift if damage has cut it from its part, or it hangs on a mere wrapper. */
  private PartView view(
      ModelGraph model, Parts owners, Optional<Entity> part, List<Entity> subjects) {
    PartView view = PartView.of(model, owners, part.orElse(null), subjects);
    boolean solid =
        part.filter(product -> hasFaces(product, owners) || Occurrences.in(product).size() > 1)
            .isPresent();
    if (!solid && !view.isAssembly()) {
      adrift.addAll(subjects);
    }
    return view;
  }

  private void compareLeftovers(Predicate<Entity> oldOnes, Predicate<Entity> newOnes) {
    List<Entity> olds =
        before.subjects().stream().filter(each -> !matched.contains(each)).filter(oldOnes).toList();
    List<Entity> news =
        after.subjects().stream().filter(each -> !matched.contains(each)).filter(newOnes).toList();
    if (!olds.isEmpty() && !news.isEmpty()) {
      add(
          afterthoughts,
          PartView.whole(before, oldParts, olds),
          PartView.whole(after, newParts, news));
    }
  }

  private SubjectComparison add(List<SubjectComparison> list, PartView old, PartView now) {
    SubjectComparison comparison = SubjectComparison.aligned(old, now);
    comparison
        .pairs()
        .forEach(pair -> matched.addAll(List.of(pair.old().entity(), pair.now().entity())));
    list.add(comparison);
    return comparison;
  }

  /** One for each part that has subjects. Every subject is in exactly one. */
  List<SubjectComparison> comparisons() {
    return comparisons;
  }

  /** Those, and the ones that paired what they left over. */
  List<SubjectComparison> withAfterthoughts() {
    return Stream.concat(comparisons.stream(), afterthoughts.stream()).toList();
  }

  boolean isMatched(ComparedSubject subject) {
    return matched.contains(subject.entity());
  }

  /** How a model of one part moved as a whole. */
  Placement motion() {
    return byParts ? Placement.IDENTITY : comparisons.get(0).motion();
  }

  List<PartChange> partChanges() {
    return byParts
        ? new StructureComparison(
                oldParts, newParts, parts, motions, Notation.readable(Units.of(after).length()))
            .changes()
        : List.of();
  }

  /** The earlier model as evidence for what the later one has lost. */
  Revision revision() {
    Map<Entity, Revision.Counterpart> counterparts = new HashMap<>();
    Map<Entity, Placement> bySubject = new HashMap<>();
    for (SubjectComparison each : withAfterthoughts()) {
      counterparts.putAll(Counterparts.of(each.pairs(), each.olds(), each.news()));
      Stream.concat(each.olds().stream(), each.news().stream())
          .forEach(subject -> bySubject.putIfAbsent(subject.entity(), each.motion()));
    }
    return new Revision(before, subject -> bySubject.getOrDefault(subject, motion()), counterparts);
  }
}
