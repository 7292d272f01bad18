package org.steplink.analyser.suggest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.graph.Entity;

/** What the link was on before: the item that was dropped, or that of the earlier revision. */
final class FormerEvidence {
  private static final int MOST_NEAR = 3;
  private static final int MOST_SOUGHT = 24;
  private static final double ALSO_RAN = 1.3;

  /**
   * A candidate that is the very geometry which the link had.
   *
   * @param evidence why it is
   */
  record Twin(Candidate candidate, List<String> evidence) {}

  private final Inquiry inquiry;
  private final Former former;
  private final Clue clue;

  private FormerEvidence(Inquiry inquiry, Former former, Clue clue) {
    this.inquiry = inquiry;
    this.former = former;
    this.clue = clue;
  }

  /** Adds the criteria, and gives the twin if one settles the matter. */
  static Optional<Twin> gather(Inquiry inquiry, @Nullable Former earlier) {
    Entity dropped = inquiry.gap().dropped();
    Optional<Twin> twin = Optional.empty();
    if (dropped != null) {
      // Two parts may well have a face in the same place.
      boolean ofAnother =
          inquiry.owners().stream()
              .flatMap(each -> each.trouble().ways().stream())
              .anyMatch(way -> way.outcome().equals("other-part"));
      Former former =
          new Former(List.of(inquiry.loci().of(dropped)), !ofAnother, true, item -> false);
      twin = new FormerEvidence(inquiry, former, Clue.SURFACE).add();
    }
    return twin.isPresent() || earlier == null
        ? twin
        : new FormerEvidence(inquiry, earlier, Clue.EARLIER).add();
  }

  private Optional<Twin> add() {
    List<List<Locus>> twins = former.items().stream().map(this::twins).toList();
    if (twins.stream().allMatch(each -> each.size() == 1)) {
      Candidate twin = Candidate.of(twins.stream().map(each -> each.get(0)).toList());
      List<String> evidence =
          clue == Clue.EARLIER
              ? List.of(
                  "the earlier revision has the link on " + formerItems(),
                  "it is the same geometry")
              : List.of(
                  "it lies on the surface of " + formerItems() + ", which left the shape",
                  "it has the same bounds");
      offer(
          twin,
          evidence.get(0)
              + (clue == Clue.EARLIER ? ", which is the same geometry" : ", with the same bounds"));
      return former.certain() && (!inquiry.gap().isSilent() || hasNothingLeft())
          ? Optional.of(new Twin(twin, evidence))
          : Optional.empty();
    }
    List<List<Locus>> successors =
        IntStream.range(0, twins.size())
            .mapToObj(
                i ->
                    twins.get(i).isEmpty()
                        ? index(former.items().get(i)).overlapping(former.items().get(i))
                        : twins.get(i))
            .toList();
    Candidate all = Candidate.of(successors.stream().flatMap(List::stream).toList());
    if (successors.stream().noneMatch(List::isEmpty)) {
      String words =
          "it lies on the surface of "
              + formerItems()
              + (clue == Clue.EARLIER
                  ? ", on which the earlier revision has the link"
                  : ", which left the shape");
      if (twins.stream().allMatch(each -> each.size() <= 1)) {
        offer(all, words);
      } else {
        all.items().forEach(item -> inquiry.name(List.of(item)));
        inquiry.add(
            Criterion.demand(clue, 0.97, words, candidate -> candidate.all(all.items()::contains)));
      }
      if (all.items().size() > former.items().size() && !isSplit(all)) {
        inquiry.doubt();
      }
    } else {
      nearest(all);
    }
    return Optional.empty();
  }

  /**
   * A designer may take one face of several out of a link, but leaves no aspect without its own.
   */
  private boolean hasNothingLeft() {
    Gap gap = inquiry.gap();
    return gap.kind() == Gap.Kind.SHORT
        ? inquiry.tree().own(gap.owner()).isEmpty()
        : inquiry.tree().geometry(gap.owner()).isEmpty();
  }

  private void offer(Candidate successor, String words) {
    inquiry.name(successor.items());
    if (former.whole()) {
      inquiry.add(
          Criterion.demand(clue, former.certain() ? 0.999 : 0.95, words, successor::equals));
    } else {
      successor.items().forEach(item -> inquiry.name(List.of(item)));
      inquiry.add(
          Criterion.demand(
              clue, 0.95, words, candidate -> candidate.all(successor.items()::contains)));
    }
    if (!former.certain()) {
      inquiry.distrust(clue);
    }
  }

  /**
   * Whether the faces are the former ones in more pieces, and not also an island within their
   * bounds.
   */
  private boolean isSplit(Candidate pieces) {
    double was = former.items().stream().mapToDouble(Locus::size).sum();
    return Math.abs(pieces.items().stream().mapToDouble(Locus::size).sum() - was) <= 0.01 * was;
  }

  /** The geometry itself has changed, so whatever took its place is a guess. */
  private void nearest(Candidate unchanged) {
    inquiry.doubt();
    inquiry.distrust(clue);
    Set<Locus> near = new HashSet<>(unchanged.items());
    Set<Locus> nearest = new HashSet<>(unchanged.items());
    for (Locus gone : former.items().stream().limit(MOST_SOUGHT).toList()) {
      List<Locus> ranked =
          inquiry.part().items(gone.sort()).stream()
              .filter(
                  item ->
                      item.shape().form() == gone.shape().form()
                          && !inquiry.siblings().contains(item))
              .map(item -> Map.entry(item, item.departureFrom(gone)))
              .sorted(Map.Entry.comparingByValue())
              .limit(MOST_NEAR)
              .map(Map.Entry::getKey)
              .toList();
      for (Locus item : ranked) {
        near.add(item);
        inquiry.name(List.of(item));
        if (item.departureFrom(gone) <= ALSO_RAN * ranked.get(0).departureFrom(gone) + Locus.NEAR) {
          nearest.add(item);
        }
      }
    }
    String words =
        "of its form, it lies nearest to "
            + formerItems()
            + (clue == Clue.EARLIER
                ? ", on which the earlier revision has the link"
                : ", which left the shape");
    inquiry.add(Criterion.hint(clue, 0.7, words, candidate -> candidate.any(nearest::contains)));
    inquiry.add(Criterion.hint(Clue.HABIT, 0.8, "", candidate -> candidate.any(near::contains)));
  }

  // Exporters write supplemental geometry anew for each link to it, and on top of the body's own.
  private List<Locus> twins(Locus item) {
    List<Locus> twins = index(item).twins(item);
    twins = narrowed(twins, twin -> twin.item().text("name").equals(item.item().text("name")));
    twins =
        narrowed(
            twins,
            twin ->
                clue == Clue.EARLIER
                    ? shells(twin).equals(shells(item))
                    : isInUsedRepresentation(twin));
    return narrowed(
        twins,
        twin -> former.exclusive().test(item) && !inquiry.survey().habits().isClaimed(twin.item()));
  }

  private static List<Locus> narrowed(List<Locus> twins, Predicate<Locus> test) {
    List<Locus> fewer = twins.size() < 2 ? twins : twins.stream().filter(test).toList();
    return fewer.isEmpty() ? twins : fewer;
  }

  private static List<String> shells(Locus face) {
    return face.item().usedBy("connected_face_set", "cfs_faces").stream()
        .map(Entity::type)
        .toList();
  }

  private boolean isInUsedRepresentation(Locus twin) {
    return inquiry
        .gap()
        .holder()
        .refs("used_representation")
        .contains(inquiry.part().representationOf(twin.item()));
  }

  private CarrierIndex index(Locus item) {
    return inquiry.part().index(item.sort());
  }

  private String formerItems() {
    return (clue == Clue.EARLIER ? "old " : "")
        + Words.instances(former.items().stream().map(item -> item.item().id()).toList(), 4);
  }
}
