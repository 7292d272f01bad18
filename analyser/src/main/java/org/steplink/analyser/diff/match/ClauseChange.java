package org.steplink.analyser.diff.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.Clause;
import org.steplink.analyser.pmi.Clause.Topic;

/**
 * A clause that differs between the two sides of a pair.
 *
 * @param old null if it was added
 * @param now null if it was dropped
 * @param moved whether it only has another place or direction
 */
public record ClauseChange(@Nullable Clause old, @Nullable Clause now, boolean moved) {
  /** In the order of their labels. */
  static List<ClauseChange> between(List<Clause> olds, List<Clause> news, double precision) {
    Map<String, Clause> left = new TreeMap<>();
    olds.forEach(clause -> left.put(clause.label(), clause));
    List<ClauseChange> changes = new ArrayList<>();
    for (Clause now : news) {
      Clause old = left.remove(now.label());
      if (old == null || !Equivalence.same(old.phrase(), now.phrase())) {
        changes.add(new ClauseChange(old, now, false));
      }
      if (old != null && !(samePlaces(old, now, precision) && sameDirections(old, now))) {
        changes.add(new ClauseChange(old, now, true));
      }
    }
    left.values().forEach(old -> changes.add(new ClauseChange(old, null, false)));
    changes.removeIf(change -> !change.moved && change.clause().topic() == Topic.PLACE);
    return changes;
  }

  /** As it is now, or as it last was. */
  public Clause clause() {
    return now != null ? now : Objects.requireNonNull(old);
  }

  /** Whether both single out the same geometry, whatever their directions. */
  public static boolean samePlaces(Clause old, Clause now, double precision) {
    return alike(old.places(), now.places(), (a, b) -> a.coincidesWith(b, 4 * precision));
  }

  private static boolean sameDirections(Clause old, Clause now) {
    return alike(old.directions(), now.directions(), (a, b) -> a.cross(b).length() < 1e-3);
  }

  /** One exporter may split a face that another leaves whole, or say nothing of a place. */
  private static <T> boolean alike(List<T> olds, List<T> news, BiPredicate<T, T> same) {
    return olds.isEmpty()
        || news.isEmpty()
        || (within(olds, news, same) && within(news, olds, same));
  }

  private static <T> boolean within(List<T> some, List<T> all, BiPredicate<T, T> same) {
    return some.stream().allMatch(one -> all.stream().anyMatch(other -> same.test(one, other)));
  }
}
