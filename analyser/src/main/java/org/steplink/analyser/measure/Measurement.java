package org.steplink.analyser.measure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.queries.graph.Entity;

/**
 * A dimension's stated value beside what its geometry measures.
 *
 * @param stated null if the file gives no value
 * @param measured in the same unit; null if it is not measurable
 * @param unit the symbol of the dimension's own unit, or empty
 * @param sentence both numbers, or the reason why nothing was measured
 */
public record Measurement(
    @Nullable Double stated,
    @Nullable Double measured,
    String unit,
    Verdict verdict,
    String sentence) {

  /** Measures a subject. Empty for what is no dimension. */
  public static Optional<Measurement> of(Entity subject) {
    if (!subject.isAny("dimensional_size", "dimensional_location")) {
      return Optional.empty();
    }
    return Optional.of(notMeasurable(Dimension.of(subject).value(), "its geometry was not read"));
  }

  static Measurement notMeasurable(@Nullable Quantity stated, String reason) {
    return new Measurement(
        stated == null ? null : stated.value(),
        null,
        stated == null ? "" : stated.unit().symbol(),
        Verdict.NOT_MEASURABLE,
        "not measured: " + reason);
  }
}
