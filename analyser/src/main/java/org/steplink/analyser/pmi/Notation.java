package org.steplink.analyser.pmi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.queries.graph.Entity;

/** How the numbers of a description are written. */
public enum Notation {
  /** To the decimals that the file asks for, unless these would misstate the number. */
  DRAWN,
  /** Filled up to those decimals, but never rounded to them. */
  EXACT,
  /** To four decimals of the file's unit, as in the captions that fingerprints begin with. */
  FOUR_DECIMALS;

  private static final Pattern PADDING =
      Pattern.compile("(\\.\\d*[1-9])0+(?!\\d)|(?<=\\d)\\.0+(?!\\d)");
  private static final double MOST_ROUNDING = 0.05;
  // Enough for a thirty-second of an inch. More digits than that come from a conversion.
  private static final int MOST_TYPED_DECIMALS = 5;

  /** The unit that a quantity is read in: degrees, and millimetres in place of metres or feet. */
  public static Unit readable(Unit unit) {
    if (unit.kind() == Unit.Kind.ANGLE) {
      return Unit.DEGREE;
    }
    return unit.factor() > Unit.INCH.factor() ? Unit.MILLIMETRE : unit;
  }

  /** A text without the zeros that a format puts at the end of its numbers. */
  public static String unpadded(String text) {
    return PADDING.matcher(text).replaceAll("$1");
  }

  /** A quantity for which the file states no format. */
  public String write(Quantity quantity) {
    return write(quantity, null);
  }

  /** With its unit, unless the file gives it in millimetres or inches. */
  String write(Quantity quantity, @Nullable Integer decimals) {
    Unit unit = readable(quantity.unit());
    double value = quantity.in(unit).value();
    if (this == FOUR_DECIMALS || !(Math.abs(value) < 1e15)) {
      return quantity.bare();
    }
    boolean converted = !unit.equals(quantity.unit());
    BigDecimal digits = decimals == null || converted ? typed(value) : formatted(value, decimals);
    if (!quantity.isLength()) {
      return digits.toPlainString() + unit.symbol();
    }
    boolean implied = !converted && (unit.equals(Unit.MILLIMETRE) || unit.equals(Unit.INCH));
    return digits.toPlainString() + (implied ? "" : " " + unit.symbol());
  }

  /** A measure_with_unit after its sign, or nothing if it is no length or angle. */
  Phrase phrase(String sign, @Nullable Entity measure) {
    Quantity quantity = Quantity.of(measure);
    return measure == null || quantity == null
        ? Phrase.EMPTY
        : phrase(sign, quantity, ValueFormat.decimals(measure));
  }

  Phrase phrase(String sign, Quantity quantity, @Nullable Integer decimals) {
    return new Phrase(sign + write(quantity, decimals), sign, List.of(quantity));
  }

  private BigDecimal formatted(double value, int decimals) {
    BigDecimal typed = typed(value);
    int scale = decimals;
    while (scale < typed.scale()
        && (this == EXACT
            || Math.abs(typed.setScale(scale, RoundingMode.HALF_UP).doubleValue() - value)
                > MOST_ROUNDING * Math.abs(value))) {
      scale++;
    }
    return typed.setScale(scale, RoundingMode.HALF_UP);
  }

  /** The number as someone will have typed it, without the noise of an exporter's arithmetic. */
  private static BigDecimal typed(double value) {
    BigDecimal fine = BigDecimal.valueOf(value).setScale(MOST_TYPED_DECIMALS, RoundingMode.HALF_UP);
    return Math.abs(fine.doubleValue() - value) < 1e-9
        ? fine.stripTrailingZeros()
        : new BigDecimal(Quantity.number(value));
  }
}
