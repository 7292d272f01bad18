package org.steplink.analyser.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.pmi.DimensionLimits;

/**
 * How far geometry may lie from a stated value, in millimetres or degrees.
 *
 * @param noise the difference that counts as none
 * @param below the lower deviation, or 0
 * @param above the upper deviation, or 0
 * @param rounding half of the value's last digit
 * @param roundingWidens whether rounding also counts outside the deviations
 * @param mayBeThread whether the value may be a thread's nominal diameter
 */
record Allowance(
    double noise,
    double below,
    double above,
    double rounding,
    boolean roundingWidens,
    boolean mayBeThread) {
  private static final MathContext WITHOUT_NOISE = new MathContext(8);

  /** A number with so many decimals was not cut short by dropping zeros. */
  private static final int FULL_DECIMALS = 3;

  /**
   * What a value's limits and digits allow.
   *
   * @param shown the decimals of its value format, if it has one
   */
  static Allowance of(
      Quantity value, @Nullable Integer shown, DimensionLimits limits, boolean diameter) {
    ToleranceClass fit = ToleranceClass.of(limits.fit());
    boolean numbered = limits.below() != 0 || limits.above() != 0;
    double below = numbered || fit == null ? limits.below() : fit.below(value.base());
    double above = numbered || fit == null ? limits.above() : fit.above(value.base());
    double digit = Math.max(lastDigit(value, shown), lastDigitBeforeConversion(value));
    boolean digitIsStated = shown != null || (numbered && isInThousandths(value, limits));
    return new Allowance(
        StatedValue.EXACT,
        below,
        above,
        digit / 2,
        digitIsStated || (!numbered && limits.fit().isEmpty()),
        diameter && fit == null);
  }

  /**
   * Only a value's own digits, once it is multiplied by a factor. It is strict, so that no chance
   * near miss is taken for a slip of units.
   */
  static Allowance scaled(Quantity value, @Nullable Integer shown, double factor) {
    int decimals = shown == null ? Math.max(FULL_DECIMALS, decimals(value.value())) : shown;
    double digit = Math.min(Math.pow(10, -decimals) * value.unit().factor(), value.base() / 100);
    return new Allowance(value.base() * factor * 1e-5, 0, 0, digit * factor / 2, true, false);
  }

  /** The same allowance for a number that is read in a unit so many times as large. */
  Allowance times(double factor) {
    return new Allowance(
        noise, below * factor, above * factor, rounding * factor, roundingWidens, mayBeThread);
  }

  /** A file drops trailing zeros, so "35." is taken for 35.0 and "0.5" inch for 0.50. */
  private static double lastDigit(Quantity value, @Nullable Integer shown) {
    Unit unit = value.isLength() ? value.unit() : Unit.DEGREE;
    int fewest = value.isLength() ? (int) Math.ceil(Math.log10(unit.factor() / 0.3)) : 0;
    int decimals =
        shown != null && unit.equals(value.unit())
            ? shown
            : Math.max(fewest, decimals(value.in(unit).value()));
    double digit = Math.pow(10, -decimals) * unit.factor();
    int own = decimals(value.value());
    return value.unit().equals(Unit.RADIAN) && own >= FULL_DECIMALS
        ? Math.max(digit, Math.pow(10, -own) * Unit.RADIAN.factor())
        : digit;
  }

  /** Some exporters round in inches and then write millimetres: 3.9624 is 0.156. */
  private static double lastDigitBeforeConversion(Quantity value) {
    int inInches = decimals(value.in(Unit.INCH).value());
    boolean converted =
        value.unit().equals(Unit.MILLIMETRE) && inInches <= 4 && decimals(value.value()) > inInches;
    return converted ? Math.pow(10, -Math.max(2, inInches)) * Unit.INCH.factor() : 0;
  }

  /** A drill size such as 0.238 +0.005/-0 states its last digit, unless its limits are finer. */
  private static boolean isInThousandths(Quantity value, DimensionLimits limits) {
    int decimals = decimals(value.in(Unit.INCH).value());
    return value.isLength()
        && decimals >= FULL_DECIMALS
        && (value.unit().equals(Unit.INCH) || lastDigitBeforeConversion(value) > 0)
        && limits.tolerance().amounts().stream()
            .allMatch(deviation -> decimals(deviation.in(Unit.INCH).value()) <= decimals);
  }

  private static int decimals(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(WITHOUT_NOISE).stripTrailingZeros().scale()
        : 0;
  }
}
