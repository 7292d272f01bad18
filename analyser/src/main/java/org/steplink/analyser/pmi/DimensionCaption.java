package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/** Describes a dimension, and writes it as a drawing shows it. */
public final class DimensionCaption {
  private final Entity entity;
  private final Dimension dimension;
  private final Notation notation;

  DimensionCaption(Entity entity, Notation notation) {
    this.entity = entity;
    this.dimension = Dimension.of(entity);
    this.notation = notation;
  }

  /** The value of a dimension, or the diameter of a hole, with its symbol and unrounded: "⌀35". */
  public static String nominal(Entity subject) {
    return HoleFeature.of(subject)
        .map(hole -> new HoleCaption(subject, hole, Notation.EXACT).diameter())
        .orElseGet(() -> new DimensionCaption(subject, Notation.EXACT).nominal());
  }

  SubjectFacts facts() {
    DimensionClauses clauses = new DimensionClauses(entity, dimension);
    Tolerance tolerance = tolerance();
    return new SubjectFacts(
        SubjectKind.DIMENSION,
        dimension.name(),
        dimension.type().label(),
        withNotes(tolerance) + clauses.drawn(),
        dimension.value(),
        tolerance,
        List.of(),
        String.join(", ", dimension.notes()),
        clauses.all());
  }

  String type() {
    return dimension.type().label();
  }

  /** Its value, limits and notes. */
  String withNotes(Tolerance tolerance) {
    String caption =
        dimension.limits().standAlone()
            ? dimension.symbol() + tolerance.text()
            : (nominal() + " " + tolerance.text()).strip();
    List<String> others = new ArrayList<>(dimension.notes());
    others.removeAll(List.of(Dimension.CONTROLLED, Dimension.SQUARE));
    if (others.remove(Dimension.BASIC)) {
      caption = "[" + caption + "]";
    }
    if (others.remove(Dimension.REFERENCE)) {
      caption = "(" + caption + ")";
    }
    others.replaceAll(Symbols::modifier);
    others.add(0, caption);
    return String.join(" ", others);
  }

  Tolerance tolerance() {
    Integer decimals =
        dimension.limits().standAlone()
            ? dimension.decimals()
            : ValueFormat.decimals(
                entity.usedBy("plus_minus_tolerance", "toleranced_dimension").stream()
                    .flatMap(tolerance -> tolerance.refs("range").stream())
                    .flatMap(
                        range ->
                            Stream.concat(
                                range.refs("upper_bound").stream(),
                                range.refs("lower_bound").stream())));
    return new LimitsCaption(notation, decimals).of(dimension.limits(), dimension.value());
  }

  private String nominal() {
    Quantity value = dimension.value();
    return value == null
        ? dimension.nominal()
        : dimension.symbol() + notation.write(value, dimension.decimals());
  }
}
