package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.Clause.Topic;
import org.steplink.analyser.pmi.HoleSize.HoleParameter;
import org.steplink.queries.graph.Entity;
import org.steplink.queries.graph.Reference;

/** Describes a hole feature, and writes it as a hole callout: "⌀6.6 ±0.1 THRU ⌴⌀11 ↧6.4". */
record HoleCaption(Entity occurrence, HoleFeature hole, Notation notation) {
  SubjectFacts facts() {
    List<String> words = new ArrayList<>();
    List<Clause> clauses = new ArrayList<>();
    for (HoleSize size : hole.sizes()) {
      Tolerance limits = limits(size);
      words.add((size.parameter().symbol() + value(size).text() + " " + limits.text()).strip());
      if (size.parameter() != HoleParameter.DIAMETER) {
        String label = size.parameter().label() + (size.step() > 0 ? " " + (size.step() + 1) : "");
        clauses.add(Clause.of(Topic.VALUE, label, value(size)));
        if (!limits.text().isEmpty()) {
          clauses.add(Clause.of(Topic.TOLERANCE, label + " tolerance", limits.phrase()));
        }
      }
    }
    Optional<HoleSize> bore = bore();
    if (bore.isEmpty()) {
      words.add(0, diameter());
    }
    if (hole.through()) {
      words.add(1, "THRU");
      clauses.add(Clause.flag(Topic.VALUE, "through"));
    }
    if (!hole.bottom().isEmpty()) {
      words.add(hole.bottom() + " bottom");
      clauses.add(Clause.of(Topic.VALUE, "bottom", Phrase.of(hole.bottom())));
    }
    return new SubjectFacts(
        SubjectKind.DIMENSION,
        hole.name(),
        hole.type().label(),
        String.join(" ", words),
        bore.map(HoleSize::value).orElse(null),
        bore.map(this::limits).orElse(Tolerance.NONE),
        List.of(),
        "",
        Clause.merged(clauses));
  }

  String diameter() {
    return bore().map(size -> "⌀" + value(size).text()).orElse(hole.type().label() + " (no value)");
  }

  private Optional<HoleSize> bore() {
    return hole.sizes().stream()
        .filter(size -> size.parameter() == HoleParameter.DIAMETER)
        .findFirst();
  }

  private Phrase value(HoleSize size) {
    return notation.phrase("", size.value(), decimals(List.of(size.value())));
  }

  private Tolerance limits(HoleSize size) {
    return new LimitsCaption(notation, decimals(size.limits().tolerance().amounts()))
        .of(size.limits(), size.value());
  }

  /** A measure lies in the definition, in a counterbore or tolerance, or in a counterbore's. */
  private @Nullable Integer decimals(List<Quantity> amounts) {
    return ValueFormat.decimals(
        occurrence.refs("definition").stream()
            .flatMap(HoleCaption::withParts)
            .flatMap(HoleCaption::withParts)
            .flatMap(HoleCaption::withParts)
            .filter(
                measure -> Stream.ofNullable(Quantity.of(measure)).anyMatch(amounts::contains)));
  }

  private static Stream<Entity> withParts(Entity entity) {
    return entity.isAny("measure_with_unit", "representation")
        ? Stream.of(entity)
        : entity.references().stream().map(Reference::end);
  }
}
