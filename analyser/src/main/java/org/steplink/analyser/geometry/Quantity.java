package org.steplink.analyser.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;
import org.steplink.queries.graph.Entity;

/** A length or an angle, in the unit that the file gives it. */
@PublicApi
public record Quantity(double value, Unit unit) {
  private static final MathContext SIGNIFICANT = new MathContext(12);
  private static final int SHOWN_DECIMALS = 4;

  /** A measure_with_unit, simple or complex, or null if it is no length or angle. */
  public static @Nullable Quantity of(@Nullable Entity measure) {
    Double value = measure == null ? null : measure.number("value_component");
    if (measure == null || value == null || !Double.isFinite(value)) {
      return null;
    }
    Unit unit = Unit.of(measure.ref("unit_component"));
    return unit == null ? null : new Quantity(value, unit);
  }

  /** So many millimetres or degrees, expressed in a unit. */
  public static Quantity fromBase(double base, Unit unit) {
    return new Quantity(base / unit.factor(), unit);
  }

  /** A number to at most four decimals, or to two digits if it is smaller than that allows. */
  public static String number(double value) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).round(SIGNIFICANT);
    boolean tiny = Math.abs(value) < 1e-3 && Math.abs(value) >= 1e-7;
    BigDecimal shown =
        tiny
            ? exact.round(new MathContext(2))
            : exact.setScale(SHOWN_DECIMALS, RoundingMode.HALF_UP);
    return shown.stripTrailingZeros().toPlainString();
  }

  /** Its value in millimetres or degrees. */
  public double base() {
    return value * unit.factor();
  }

  public boolean isLength() {
    return unit.kind() == Unit.Kind.LENGTH;
  }

  public Quantity in(Unit other) {
    return other.equals(unit) ? this : fromBase(base(), other);
  }

  /** As a drawing has it, where millimetres or inches go without saying: "35", "60°". */
  public String bare() {
    return unit.equals(Unit.MILLIMETRE) || unit.equals(Unit.INCH) ? number(value) : toString();
  }

  /** With its unit: "35 mm", "60°". */
  @Override
  public String toString() {
    return isLength() ? number(value) + " " + unit.symbol() : number(base()) + "°";
  }
}
