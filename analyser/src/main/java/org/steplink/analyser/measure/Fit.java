package org.steplink.analyser.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.steplink.analyser.geometry.Piece;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionType;

/** Judges measured values against one dimension's value. */
final class Fit {
  /** Millimetres or degrees under which two values are one. */
  static final double EXACT = 1e-3;

  private static final MathContext WITHOUT_NOISE = new MathContext(8);

  /**
   * The verdict on one reading.
   *
   * @param value the way of reading it that fits best, or the usual one if none fits
   */
  record Outcome(Verdict verdict, double value, Reading reading) {}

  private final Dimension dimension;
  private final Quantity stated;
  private final double rounding;

  Fit(Dimension dimension, Quantity stated) {
    this.dimension = dimension;
    this.stated = stated;
    this.rounding = Math.max(lastDigit(), lastDigitBeforeConversion()) / 2;
  }

  Outcome judge(Reading reading) {
    Verdict failing = reading.doubt().isEmpty() ? Verdict.MISMATCH : Verdict.NOT_MEASURABLE;
    Outcome best =
        new Outcome(
            failing, reading.values().isEmpty() ? Double.NaN : reading.values().get(0), reading);
    for (double value : reading.values()) {
      Verdict verdict = judge(value, reading.pieces());
      if (verdict.fits() && verdict.compareTo(best.verdict) < 0) {
        best = new Outcome(verdict, value, reading);
      }
    }
    return best;
  }

  boolean accepts(Reading reading) {
    return judge(reading).verdict.fits();
  }

  private Verdict judge(double value, List<Piece> pieces) {
    double off = value - stated.base();
    if (Math.abs(off) <= EXACT) {
      return Verdict.AGREES;
    }
    if (Math.abs(off) <= rounding + EXACT / 10) {
      return Verdict.ROUNDED;
    }
    if (off >= dimension.limits().below() - EXACT && off <= dimension.limits().above() + EXACT) {
      return Verdict.WITHIN_TOLERANCE;
    }
    boolean thread =
        dimension.type() == DimensionType.DIAMETER
            && Threads.explain(stated.base(), value, pieces.get(0), dimension.limits());
    return thread ? Verdict.THREAD : Verdict.MISMATCH;
  }

  /** A file drops trailing zeros, so "35." is taken for 35.0 and "0.5" inch for 0.50. */
  private double lastDigit() {
    Unit unit = stated.isLength() ? stated.unit() : Unit.DEGREE;
    Integer shown = dimension.decimals();
    int fewest = stated.isLength() ? (int) Math.ceil(Math.log10(unit.factor() / 0.3)) : 0;
    int decimals =
        shown != null && unit.equals(stated.unit())
            ? shown
            : Math.max(fewest, decimals(stated.in(unit).value()));
    return Math.pow(10, -decimals) * unit.factor();
  }

  /** Some exporters round in inches and then write millimetres: 3.9624 is 0.156. */
  private double lastDigitBeforeConversion() {
    int inInches = decimals(stated.in(Unit.INCH).value());
    boolean converted =
        stated.unit().equals(Unit.MILLIMETRE)
            && inInches <= 4
            && decimals(stated.value()) > inInches;
    return converted ? Math.pow(10, -Math.max(2, inInches)) * Unit.INCH.factor() : 0;
  }

  private static int decimals(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(WITHOUT_NOISE).stripTrailingZeros().scale()
        : 0;
  }
}
