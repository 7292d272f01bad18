package org.steplink.analyser.measure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/**
 * A dimension's stated value beside what its geometry measures.
 *
 * @param stated null if the file gives no value
 * @param measured in the same unit; null if it is not measurable
 * @param unit the symbol of the dimension's own unit, or empty
 * @param sentence both numbers, or the reason why nothing was measured
 * @param likeliest the measured value, or a reading too doubtful for a verdict. It still shows
 *     whether the geometry moved between two revisions
 */
public record Measurement(
    @Nullable Double stated,
    @Nullable Double measured,
    String unit,
    Verdict verdict,
    String sentence,
    @Nullable Double likeliest) {

  public Measurement(
      @Nullable Double stated,
      @Nullable Double measured,
      String unit,
      Verdict verdict,
      String sentence) {
    this(stated, measured, unit, verdict, sentence, measured);
  }

  /** Measures a subject. Empty for what is no dimension. */
  public static Optional<Measurement> of(Entity subject) {
    return subject.isAny("dimensional_size", "dimensional_location")
        ? Optional.of(Gauge.measure(subject))
        : Optional.empty();
  }
}
