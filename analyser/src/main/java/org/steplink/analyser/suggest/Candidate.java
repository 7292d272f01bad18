package org.steplink.analyser.suggest;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.steplink.queries.graph.Entity;

/** Items that together may fill a gap, by instance number. */
record Candidate(List<Locus> items) {
  static Candidate of(Collection<Locus> items) {
    return new Candidate(
        items.stream()
            .distinct()
            .sorted(Comparator.comparingLong(each -> each.item().id()))
            .toList());
  }

  Locus first() {
    return items.get(0);
  }

  List<Entity> entities() {
    return items.stream().map(Locus::item).toList();
  }

  boolean all(Predicate<Locus> test) {
    for (Locus item : items) {
      if (!test.test(item)) {
        return false;
      }
    }
    return true;
  }

  boolean any(Predicate<Locus> test) {
    return !all(test.negate());
  }
}
