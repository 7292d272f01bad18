package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.practice.PracticeFacts;
import org.steplink.queries.graph.Entity;

/**
 * What the exporter wrote down about the link: its area, the length of its edges, and its count.
 */
final class StatedEvidence {
  // Exporters measure on their own kernel, and some on a mesh.
  private static final double OF_CANDIDATE = 0.01;
  private static final double OF_WHOLE = 0.0005;
  private static final double LOOSER = 6;
  private static final int MOST_OWNERS = 4;

  private final Inquiry inquiry;

  private StatedEvidence(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  static void gather(Inquiry inquiry) {
    StatedEvidence evidence = new StatedEvidence(inquiry);
    PracticeFacts facts = inquiry.survey().facts();
    evidence.extent(Locus.Sort.FACE, facts::statedArea, "area");
    evidence.extent(Locus.Sort.EDGE, facts::statedLength, "length");
    inquiry.owners().stream()
        .filter(owner -> facts.statedCount(owner) > 1)
        .findFirst()
        .ifPresent(evidence::count);
  }

  /** What one owner lacks of its stated extent. */
  private record Shortfall(double amount, double stated) {
    boolean isMetBy(double size, double slack) {
      return Math.abs(size - amount) <= slack * (OF_CANDIDATE * size + OF_WHOLE * stated);
    }
  }

  private void extent(Locus.Sort sort, Function<Entity, OptionalDouble> statements, String noun) {
    List<Shortfall> shortfalls = new ArrayList<>();
    inquiry.owners().stream()
        .filter(owner -> statements.apply(owner).isPresent() && inquiry.isAloneUnder(owner))
        .limit(MOST_OWNERS)
        .forEach(
            owner ->
                shortfalls.addAll(shortfalls(owner, sort, statements.apply(owner).orElseThrow())));
    shortfalls.removeIf(each -> Double.isNaN(each.amount()));
    if (shortfalls.isEmpty()) {
      return;
    }
    String words =
        "its " + noun + " is what the link lacks of the " + noun + " that the exporter states";
    inquiry.add(
        new Criterion(
            Clue.AREA, 0.9, true, words, candidate -> fit(candidate, sort, shortfalls, 1)));
    inquiry.add(
        new Criterion(
            Clue.HABIT, 0.9, false, "", candidate -> fit(candidate, sort, shortfalls, LOOSER)));
    if (sort == Locus.Sort.FACE
        && inquiry.gap().isSilent()
        && shortfalls.stream().anyMatch(each -> each.isMetBy(0, 1))) {
      inquiry.doubt();
    }
  }

  /** A callout may count an item once, or once for each of its aspects that has it. */
  private List<Shortfall> shortfalls(Entity owner, Locus.Sort sort, double stated) {
    AspectTree tree = inquiry.tree();
    List<Shortfall> readings =
        new ArrayList<>(
            List.of(new Shortfall(stated - sum(tree.geometry(owner).stream(), sort), stated)));
    List<Entity> aspects =
        tree.below(owner).stream().filter(each -> !AspectTree.isSubject(each)).toList();
    long times = aspects.stream().filter(inquiry.owners()::contains).count();
    if (times > 0) {
      double counted = sum(aspects.stream().flatMap(each -> tree.geometry(each).stream()), sort);
      readings.add(new Shortfall((stated - counted) / times, stated / times));
    }
    return readings;
  }

  private double sum(Stream<Entity> items, Locus.Sort sort) {
    return items
        .map(inquiry.loci()::of)
        .filter(item -> item.sort() == sort)
        .mapToDouble(Locus::size)
        .sum();
  }

  private static Criterion.Fit fit(
      Candidate candidate, Locus.Sort sort, List<Shortfall> shortfalls, double slack) {
    if (candidate.all(item -> item.sort() != sort)) {
      return shortfalls.stream().anyMatch(each -> each.isMetBy(0, slack))
          ? Criterion.Fit.OPEN
          : Criterion.Fit.FAILS;
    }
    double size = candidate.items().stream().mapToDouble(Locus::size).sum();
    if (Double.isNaN(size)) {
      double reach = candidate.items().stream().mapToDouble(item -> item.box().diagonal()).sum();
      double most = sort == Locus.Sort.FACE ? Math.PI * reach * reach : Math.PI * reach;
      return shortfalls.stream().anyMatch(each -> each.amount() > 0 && each.amount() <= most)
          ? Criterion.Fit.OPEN
          : Criterion.Fit.FAILS;
    }
    return Criterion.Fit.of(shortfalls.stream().anyMatch(each -> each.isMetBy(size, slack)));
  }

  private void count(Entity owner) {
    int stated = inquiry.survey().facts().statedCount(owner);
    Set<List<Locus>> present =
        inquiry.siblings().stream().map(inquiry.loci()::whole).collect(Collectors.toSet());
    if (present.size() >= stated
        && inquiry.gap().isSilent()
        && inquiry.loci().missingHalves(inquiry.tree().geometry(owner)).isEmpty()) {
      inquiry.doubt();
    }
    if (present.size() == stated - 1 && !present.isEmpty()) {
      inquiry.add(
          Criterion.hint(
              Clue.COUNT,
              0.95,
              "it makes up the stated count of " + stated,
              candidate ->
                  candidate.all(
                      item ->
                          item.isCongruentTo(inquiry.siblings().get(0))
                              && !present.contains(inquiry.loci().whole(item)))));
    } else if (present.size() < stated && inquiry.group() == null && inquiry.isAloneUnder(owner)) {
      // The one gap stands for the whole pattern, so a single feature would hide the loss of the
      // others.
      inquiry.doubt();
    }
  }
}
