package org.steplink.analyser.measure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;

/**
 * A dimension's stated value beside what its geometry measures.
 *
 * @param stated null if the file gives no value
 * @param measured in the same unit; null if it is not measurable, or no such dimension could lie on
 *     its geometry
 * @param unit the symbol of the dimension's own unit, or empty
 * @param sentence both numbers, or the reason why nothing was measured
 * @param likeliest the measured value, or a reading too doubtful for a verdict. It still shows
 *     whether the geometry moved between two revisions
 * @param reading how it was measured where there are several ways, such as "centre to far side"; or
 *     empty
 * @param slip the mistake of units that explains a mismatch, or null
 */
@PublicApi
public record Measurement(
    @Nullable Double stated,
    @Nullable Double measured,
    String unit,
    Verdict verdict,
    String sentence,
    @Nullable Double likeliest,
    String reading,
    @Nullable UnitSlip slip) {

  public Measurement(
      @Nullable Double stated,
      @Nullable Double measured,
      String unit,
      Verdict verdict,
      String sentence,
      @Nullable Double likeliest) {
    this(stated, measured, unit, verdict, sentence, likeliest, "", null);
  }

  public Measurement(
      @Nullable Double stated,
      @Nullable Double measured,
      String unit,
      Verdict verdict,
      String sentence) {
    this(stated, measured, unit, verdict, sentence, measured);
  }

  /** Measures a subject. Empty for what is neither a dimension nor a hole feature. */
  public static Optional<Measurement> of(Entity subject) {
    return subject.isAny("dimensional_size", "dimensional_location")
        ? Optional.of(DimensionGauge.measure(subject))
        : HoleFeature.of(subject).map(hole -> HoleGauge.measure(subject, hole));
  }
}
