package org.steplink.analyser.measure;

import java.util.Comparator;
import java.util.List;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.GaugeReading.Candidate;

/** One value that a file states, and the judge of what its geometry measures. */
final class StatedValue {
  /** Millimetres or degrees under which two values are one. */
  static final double EXACT = 1e-3;

  /**
   * The verdict on one reading.
   *
   * @param candidate the way of reading it that fits best, or the usual one if none fits
   */
  record Judgement(Verdict verdict, Candidate candidate, GaugeReading reading) {
    double value() {
      return candidate.value();
    }
  }

  private static final Candidate NOTHING = new Candidate(Double.NaN, "");

  private final Quantity quantity;
  private final Allowance allowance;

  StatedValue(Quantity quantity, Allowance allowance) {
    this.quantity = quantity;
    this.allowance = allowance;
  }

  Quantity quantity() {
    return quantity;
  }

  /** Its value in millimetres or degrees. */
  double base() {
    return quantity.base();
  }

  Judgement judge(GaugeReading reading) {
    List<Candidate> candidates = reading.candidates();
    Candidate usual = candidates.isEmpty() ? NOTHING : candidates.get(0);
    boolean sure =
        reading.doubt().isEmpty() && (Double.isFinite(usual.value()) || !reading.fault().isEmpty());
    Judgement best =
        new Judgement(sure ? Verdict.MISMATCH : Verdict.NOT_MEASURABLE, usual, reading);
    for (Candidate candidate : candidates) {
      Verdict verdict = verdict(candidate.value(), reading.pieces().get(0));
      if (verdict.fits() && verdict.compareTo(best.verdict) < 0) {
        best = new Judgement(verdict, candidate, reading);
      }
    }
    return best;
  }

  boolean accepts(GaugeReading reading) {
    return judge(reading).verdict.fits();
  }

  /** The judgement that speaks for all: the worst, and of those the one that is farthest off. */
  Judgement worst(List<GaugeReading> readings) {
    return readings.stream()
        .map(this::judge)
        .max(
            Comparator.comparing(Judgement::verdict)
                .thenComparing(judgement -> Double.isFinite(judgement.value()))
                .thenComparingDouble(judgement -> Math.abs(judgement.value() - base())))
        .orElseThrow();
  }

  private Verdict verdict(double value, Piece piece) {
    double off = value - base();
    if (Math.abs(off) <= allowance.noise()) {
      return Verdict.AGREES;
    }
    boolean inside =
        off >= allowance.below() - allowance.noise()
            && off <= allowance.above() + allowance.noise();
    boolean rounded = Math.abs(off) <= allowance.rounding() + allowance.noise() / 10;
    if (rounded && (inside || allowance.roundingWidens())) {
      return Verdict.ROUNDED;
    }
    if (inside) {
      return Verdict.WITHIN_TOLERANCE;
    }
    boolean thread =
        allowance.mayBeThread()
            && ScrewThreads.explain(base(), value, piece, allowance.above() - allowance.below());
    return thread ? Verdict.THREAD : Verdict.MISMATCH;
  }
}
