package org.steplink.analyser.suggest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Shape.Form;
import org.steplink.analyser.measure.DimensionProbe;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** Whether a dimension's stated value would fit, with the candidate in the gap. */
final class ValueEvidence {
  private static final int MOST_DIMENSIONS = 8;
  private static final int MOST_MEMBERS = 12;

  private final Inquiry inquiry;
  private final Entity dimension;
  private final DimensionProbe probe;
  private final List<List<Piece>> ends = new ArrayList<>();
  private final List<Integer> open = new ArrayList<>();

  private ValueEvidence(Inquiry inquiry, Entity dimension) {
    this.inquiry = inquiry;
    this.dimension = dimension;
    this.probe = inquiry.survey().probe(dimension);
    Gap gap = inquiry.gap();
    for (String attribute : probe.ends()) {
      Entity end = dimension.ref(attribute);
      if ((gap.holder().equals(dimension) && gap.attribute().equals(attribute))
          || inquiry.owners().contains(end)) {
        open.add(ends.size());
      }
      ends.add(end == null ? List.of() : pieces(inquiry.loci().of(inquiry.tree().geometry(end))));
    }
  }

  private static Stream<ValueEvidence> of(Inquiry inquiry) {
    return inquiry.semantic().stream()
        .filter(subject -> subject.isAny("dimensional_size", "dimensional_location"))
        .limit(MOST_DIMENSIONS)
        .map(dimension -> new ValueEvidence(inquiry, dimension))
        .filter(ValueEvidence::isMeasurable);
  }

  static void gather(Inquiry inquiry) {
    of(inquiry).forEach(ValueEvidence::add);
    inquiry.semantic().stream()
        .filter(subject -> HoleFeature.of(subject).isPresent())
        .findFirst()
        .ifPresent(hole -> addHole(inquiry, hole));
  }

  // A hole feature may have a counterbore and a floor besides, so one cylinder need not be all that
  // it lost.
  private static void addHole(Inquiry inquiry, Entity hole) {
    Quantity diameter = SubjectFacts.of(hole).value();
    if (diameter != null) {
      inquiry.add(
          Criterion.hint(
              Clue.VALUE,
              0.7,
              "it fits the stated ⌀" + diameter.bare() + " of hole #" + hole.id(),
              candidate ->
                  candidate.all(
                      item ->
                          item.shape().is(Form.CYLINDER)
                              && Math.abs(2 * item.shape().radius() - diameter.base())
                                  <= Locus.NEAR)));
    }
  }

  /** Whether some dimension would be found not to fit its geometry. */
  static boolean contradicts(Inquiry inquiry, Candidate candidate) {
    return of(inquiry)
        .anyMatch(
            each ->
                each.isPlain()
                    && each.verdict(each.rest(), pieces(candidate.items())) == Verdict.MISMATCH);
  }

  // Exporters write 0 for a value that they could not convert.
  private boolean isMeasurable() {
    Quantity value = Dimension.of(dimension).value();
    return value != null
        && value.value() != 0
        && open.size() == 1
        && IntStream.range(0, ends.size())
            .allMatch(end -> open.contains(end) || !ends.get(end).isEmpty())
        && inquiry.tree().within(dimension).stream()
            .noneMatch(each -> each.is("component_path_shape_aspect"));
  }

  /** Whether the value is one of these very faces, and none of the others is lost. */
  private boolean isPlain() {
    return (ends.size() == 1 && Habits.isRoundSize(dimension))
        || (inquiry.isAloneUnder(dimension)
            && inquiry.tree().within(dimension).stream()
                .noneMatch(
                    each ->
                        each.is("datum_target")
                            || (each.is("derived_shape_aspect")
                                && !each.is("centre_of_symmetry"))));
  }

  private List<Piece> rest() {
    return ends.get(open.get(0));
  }

  // In a pattern each member fits by itself. The walls of a slot fit only together.
  private void add() {
    List<Piece> rest = rest();
    boolean singly =
        rest.stream()
            .limit(MOST_MEMBERS)
            .allMatch(member -> verdict(List.of(), List.of(member)).fits());
    if (!singly && (rest.size() > MOST_MEMBERS || verdict(rest, List.of()).fits())) {
      return;
    }
    Map<Candidate, Verdict> verdicts = new HashMap<>();
    Function<Candidate, Verdict> verdict =
        candidate ->
            verdicts.computeIfAbsent(
                candidate, key -> verdict(singly ? List.of() : rest, pieces(candidate.items())));
    // A distance may run to one member of a group only.
    boolean binding = isPlain() && (rest.isEmpty() || ends.size() == 1);
    String words =
        "it fits the stated "
            + Dimension.of(dimension).nominal()
            + " of dimension #"
            + dimension.id();
    inquiry.add(
        Criterion.demand(
                Clue.VALUE,
                binding ? 0.96 : 0.8,
                words,
                candidate -> verdict.apply(candidate).fits())
            .bindingIf(binding));
    inquiry.add(
        new Criterion(
            Clue.VALUE,
            0.9,
            false,
            "",
            candidate ->
                verdict.apply(candidate).fits()
                    ? Criterion.Fit.of(verdict.apply(candidate).compareTo(Verdict.ROUNDED) <= 0)
                    : Criterion.Fit.OPEN));
  }

  private Verdict verdict(List<Piece> kept, List<Piece> added) {
    List<List<Piece>> tried = new ArrayList<>(ends);
    tried.set(open.get(0), Stream.concat(kept.stream(), added.stream()).toList());
    return probe.verdict(tried);
  }

  private static List<Piece> pieces(List<Locus> items) {
    return items.size() == 1
        ? items.get(0).recognised()
        : items.stream().flatMap(item -> item.recognised().stream()).toList();
  }
}
