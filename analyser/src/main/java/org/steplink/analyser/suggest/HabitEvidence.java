package org.steplink.analyser.suggest;

import java.util.HashSet;
import org.steplink.queries.graph.Entity;

/** What the exporter's other links make likely. */
final class HabitEvidence {
  private static final int FEWEST_ITEMS = 10;

  private HabitEvidence() {}

  static void gather(Inquiry inquiry) {
    Habits habits = inquiry.survey().habits();
    inquiry.add(
        Criterion.demand(
                Clue.HABIT,
                habits.exclusive().share(),
                "",
                candidate -> !candidate.any(each -> habits.isClaimed(each.item())))
            .bindingIf(habits.exclusive().always(FEWEST_ITEMS) && !inquiry.gap().isSilent()));
    if (!inquiry.isInPattern()) {
      inquiry.add(
          Criterion.hint(
              Clue.HABIT, 0.8, "", candidate -> !candidate.any(inquiry.siblings()::contains)));
    }
    if (inquiry.semantic().stream().anyMatch(Habits::isRoundSize)) {
      inquiry.add(
          Criterion.hint(
              Clue.HABIT,
              0.9,
              "no other diameter or radius is on it",
              candidate -> !candidate.any(each -> habits.isSized(each.item()))));
    }
    if (inquiry.gap().kind() == Gap.Kind.ITEM) {
      // The reference stood for one item. Several take its place only if it was split.
      inquiry.add(Criterion.hint(Clue.HABIT, 0.95, "", candidate -> candidate.items().size() == 1));
    } else if (!inquiry.gap().isSilent()) {
      wholeness(inquiry, habits);
    }
  }

  /** Whether an aspect here holds one half of a split face, or all of it. */
  private static void wholeness(Inquiry inquiry, Habits habits) {
    Loci loci = inquiry.loci();
    Entity group = inquiry.group();
    Habits.Tally whole = group == null ? habits.loneWhole() : new Habits.Tally();
    if (group != null) {
      inquiry.tree().within(group).stream()
          .map(inquiry.tree()::own)
          .filter(loci::hasSplitFace)
          .forEach(own -> whole.add(loci.missingHalves(new HashSet<>(own)).isEmpty()));
    }
    boolean halves = group != null && whole.never() && !whole.always(0);
    if (halves || (habits.severalItems().never() && !habits.severalItems().always(0))) {
      inquiry.add(
          Criterion.demand(Clue.HABIT, 0.98, "", candidate -> candidate.items().size() == 1)
              .bindingIf(halves));
    } else {
      inquiry.add(
          Criterion.demand(
                  Clue.HABIT,
                  (1 + whole.share()) / 2,
                  "",
                  candidate ->
                      candidate.all(each -> candidate.items().containsAll(loci.whole(each))))
              .bindingIf(whole.always(1)));
    }
  }
}
