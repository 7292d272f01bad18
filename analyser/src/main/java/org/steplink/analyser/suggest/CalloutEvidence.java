package org.steplink.analyser.suggest;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.pmi.Annotations;
import org.steplink.queries.graph.Entity;

/**
 * What other links name that this one should: those of its callout, and usages without an aspect.
 */
final class CalloutEvidence {
  private static final int MOST_CALLOUTS = 4;
  private static final int MOST_LEFTOVERS = 100;

  private CalloutEvidence() {}

  static void gather(Inquiry inquiry) {
    inquiry.annotations().stream()
        .limit(MOST_CALLOUTS)
        .forEach(callout -> compare(inquiry, callout));
    if (inquiry.gap().kind() == Gap.Kind.ASPECT) {
      leftovers(inquiry);
    }
    if (inquiry.gap().kind() == Gap.Kind.ASPECT || inquiry.gap().kind() == Gap.Kind.ASSOCIATION) {
      Set<Entity> idle = inquiry.survey().idleGeometry();
      inquiry.add(
          Criterion.demand(
                  Clue.LEFTOVER,
                  0.6,
                  "an aspect that nothing uses is on it",
                  candidate -> idle.containsAll(candidate.entities()))
              .bindingIf(inquiry.gap().isSilent()));
    }
  }

  /**
   * A callout is linked to what it shows, and to faces of its own. Each side may have kept what the
   * other lost.
   */
  private static void compare(Inquiry inquiry, Entity callout) {
    AspectTree tree = inquiry.tree();
    List<Entity> shown = Annotations.presentedBy(callout);
    Set<Entity> ofShown = new LinkedHashSet<>();
    shown.forEach(subject -> ofShown.addAll(tree.geometry(subject)));
    Set<Entity> own = new LinkedHashSet<>();
    tree.below(callout).stream()
        .filter(each -> !AspectTree.isSubject(each))
        .forEach(each -> own.addAll(tree.geometry(each)));
    List<Entity> damaged = shown.stream().filter(inquiry.owners()::contains).toList();
    Set<Entity> spare = new LinkedHashSet<>(damaged.isEmpty() ? ofShown : tree.geometry(callout));
    if (damaged.isEmpty()) {
      spare.removeAll(own);
    } else {
      damaged.forEach(subject -> spare.removeAll(tree.geometry(subject)));
    }
    spare.removeIf(item -> !inquiry.part().holds(item));
    if (spare.isEmpty()) {
      return;
    }
    inquiry.name(inquiry.loci().of(spare));
    String words =
        damaged.isEmpty()
            ? "what callout #" + callout.id() + " shows is on it"
            : "its callout #" + callout.id() + " is linked to it";
    // If both use the aspect that has the gap, both lost the same, and what is spare was always so.
    boolean shared =
        !damaged.isEmpty()
            && tree.below(callout).stream()
                .anyMatch(each -> !AspectTree.isSubject(each) && inquiry.owners().contains(each));
    // A distance's callout may be drawn on another face at the same level as its end.
    boolean mirrors =
        !shared
            && shown.size() == 1
            && !(damaged.isEmpty() && shown.get(0).is("dimensional_location"));
    inquiry.add(
        Criterion.demand(
                shared ? Clue.HABIT : Clue.CALLOUT,
                shared ? 0.1 : 0.85,
                words,
                candidate -> candidate.all(item -> spare.contains(item.item())))
            .bindingIf(mirrors && inquiry.isAloneUnder(callout)));
  }

  private static void leftovers(Inquiry inquiry) {
    Set<Candidate> named = new HashSet<>();
    for (Entity usage : inquiry.survey().leftovers().stream().limit(MOST_LEFTOVERS).toList()) {
      List<Entity> items = usage.refs("identified_item");
      if (!items.isEmpty() && items.stream().allMatch(inquiry.part()::holds)) {
        inquiry.name(inquiry.loci().of(items));
        named.add(Candidate.of(inquiry.loci().of(items)));
      }
    }
    inquiry.add(
        Criterion.demand(
            Clue.LEFTOVER, 0.95, "a usage that has lost its aspect names it", named::contains));
  }
}
