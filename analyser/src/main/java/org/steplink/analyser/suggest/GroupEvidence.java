package org.steplink.analyser.suggest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.queries.graph.Entity;

/**
 * What the rest of a pattern or feature says: the other half of a hole, and members that are alike.
 */
final class GroupEvidence {
  // Members are compared with each candidate, and so many set the pattern.
  private static final int MOST_COMPARED = 64;
  private static final double SAME_SIZE = 0.005;
  private static final double USUAL = 0.85;

  private final Inquiry inquiry;
  private final List<Locus> siblings;

  private GroupEvidence(Inquiry inquiry) {
    this.inquiry = inquiry;
    this.siblings = inquiry.siblings().stream().limit(MOST_COMPARED).toList();
  }

  static void gather(Inquiry inquiry) {
    GroupEvidence evidence = new GroupEvidence(inquiry);
    Entity group = inquiry.group();
    if (group == null || evidence.siblings.isEmpty()) {
      evidence.halvesOfCallouts();
    } else {
      evidence.halves(group);
      if (inquiry.isInPattern()) {
        evidence.likeness();
        evidence.nearness();
      }
    }
  }

  private void halves(Entity group) {
    Set<Entity> present = inquiry.siblings().stream().map(Locus::item).collect(Collectors.toSet());
    Set<Locus> missing = inquiry.loci().missingHalves(present);
    if (missing.isEmpty()) {
      return;
    }
    Entity user =
        Stream.concat(inquiry.semantic().stream(), inquiry.annotations().stream())
            .findFirst()
            .orElse(group);
    double whole = inquiry.survey().habits().wholeEnds(user, inquiry.owners()).share();
    long halved = missing.stream().map(inquiry.loci()::whole).distinct().count();
    long split =
        inquiry.siblings().stream()
            .map(inquiry.loci()::whole)
            .filter(faces -> faces.size() > 1)
            .distinct()
            .count();
    boolean usual =
        split > 2 * halved
            || whole >= USUAL
            || inquiry.survey().habits().wholeEnds(user, inquiry.owners()).always(0);
    boolean enough = missing.size() >= inquiry.survey().gapsUnder(group).size();
    Set<Locus> wanted = missing;
    if (inquiry.gap().kind() == Gap.Kind.SHORT) {
      inquiry.name(missing);
      inquiry.add(
          Criterion.demand(
                  Clue.HALF,
                  0.95,
                  words(missing),
                  candidate -> candidate.equals(Candidate.of(wanted)))
              .bindingIf(usual));
    } else {
      missing.forEach(half -> inquiry.name(List.of(half)));
      inquiry.add(
          Criterion.demand(
                  Clue.HALF,
                  usual ? 0.97 : 0.7,
                  words(missing),
                  candidate -> candidate.all(wanted::contains))
              .bindingIf(usual && enough));
    }
  }

  private String words(Set<Locus> missing) {
    boolean hole = missing.stream().allMatch(half -> half.pieces().get(0).isHole());
    return "it is the other half of a split " + (hole ? "hole" : "surface") + " that the link has";
  }

  // Some exporters give each half a tolerance of its own, under one callout.
  private void halvesOfCallouts() {
    Set<Locus> missing = new HashSet<>();
    inquiry
        .annotations()
        .forEach(
            each -> missing.addAll(inquiry.loci().missingHalves(inquiry.tree().geometry(each))));
    inquiry.add(
        Criterion.hint(
            Clue.HALF,
            0.4,
            "it is the other half of a split surface that its callout has",
            candidate -> candidate.all(missing::contains)));
  }

  private void likeness() {
    Locus first = siblings.get(0);
    long features = siblings.stream().map(inquiry.loci()::whole).distinct().count();
    if (siblings.stream().allMatch(each -> each.sort() == first.sort())) {
      inquiry.add(
          Criterion.demand(
                  Clue.HABIT,
                  0.97,
                  "",
                  candidate -> candidate.all(each -> each.sort() == first.sort()))
              .bindingIf(first.isFace()));
    }
    boolean uniform =
        siblings.stream().allMatch(first::isCongruentTo) && !first.shape().is(Form.PLANE);
    inquiry.add(
        Criterion.demand(
                Clue.PATTERN,
                uniform ? 0.93 : 0.8,
                "it has the form and size of other members",
                candidate -> candidate.all(each -> like(each, Locus::isCongruentTo)))
            .bindingIf(uniform && features > 2 && !first.shape().isFree()));
    inquiry.add(
        Criterion.hint(
            Clue.PATTERN,
            0.7,
            "it is as large as another member",
            candidate -> candidate.all(each -> like(each, GroupEvidence::isCopy))));
  }

  private void nearness() {
    Map<Entity, Integer> touched = new HashMap<>();
    inquiry.siblings().stream()
        .filter(Locus::isFace)
        .flatMap(each -> inquiry.loci().neighbours(each).stream())
        .forEach(face -> touched.merge(face, 1, Integer::sum));
    long joined =
        inquiry.siblings().stream().filter(each -> touched.containsKey(each.item())).count();
    double share = (joined + 0.5) / (inquiry.siblings().size() + 1.5);
    inquiry.add(
        Criterion.hint(
            Clue.PATTERN,
            share,
            "it adjoins another member",
            candidate -> candidate.any(each -> touched.containsKey(each.item()))));
    inquiry.add(
        Criterion.hint(
            Clue.PATTERN,
            share * 0.6,
            "",
            candidate -> candidate.any(each -> touched.getOrDefault(each.item(), 0) > 1)));
    inquiry.add(
        Criterion.hint(
            Clue.PATTERN,
            0.4,
            "it lies on the same surface as another member",
            candidate -> candidate.all(each -> like(each, Locus::sharesCarrier))));
    inquiry.add(
        Criterion.hint(
            Clue.PATTERN,
            0.8,
            "",
            candidate ->
                candidate.all(
                    each ->
                        like(
                            each,
                            (one, other) -> one.shape().isParallelTo(other.shape().axis())))));
  }

  private boolean like(Locus item, BiPredicate<Locus, Locus> alike) {
    return siblings.stream().anyMatch(sibling -> alike.test(item, sibling));
  }

  private static boolean isCopy(Locus one, Locus other) {
    if (!one.isCongruentTo(other)) {
      return false;
    }
    boolean measured = !Double.isNaN(one.size() + other.size());
    double size = measured ? one.size() : one.box().diagonal();
    return Math.abs(size - (measured ? other.size() : other.box().diagonal())) <= SAME_SIZE * size;
  }
}
