package org.steplink.analyser.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.geometry.Unit;
import org.steplink.analyser.measure.StatedValue.Judgement;

/**
 * Puts the judgement of one value into a {@link Measurement}.
 *
 * @param subject what the value is of, with a space after it, where a feature has several
 * @param symbol what goes before each number
 */
record MeasurementWording(String subject, String symbol, Quantity stated) {
  private static final int USUAL_DECIMALS = 4;
  private static final int MOST_DECIMALS = 10;

  static Measurement valueless() {
    return new Measurement(
        null, null, "", Verdict.NOT_MEASURABLE, "not measured: it states no value with a unit");
  }

  /** A remark, which has its own punctuation, ends the sentence of what was measured. */
  Measurement of(Judgement judgement, String remark) {
    return of(judgement, remark, null);
  }

  Measurement of(Judgement judgement, String remark, @Nullable UnitSlip slip) {
    double value = Quantity.fromBase(judgement.value(), stated.unit()).value();
    Double likeliest = Double.isFinite(value) ? tidy(value) : null;
    boolean sure = judgement.verdict() != Verdict.NOT_MEASURABLE;
    return new Measurement(
        tidy(stated.value()),
        sure ? likeliest : null,
        stated.unit().symbol(),
        judgement.verdict(),
        sure ? sentence(judgement) + remark : "not measured: " + reason(judgement.reading()),
        likeliest,
        sure ? judgement.candidate().name() : "",
        slip);
  }

  private static String reason(GaugeReading reading) {
    return reading.doubt().isEmpty() ? "its geometry is malformed" : reading.doubt();
  }

  private String sentence(Judgement judgement) {
    GaugeReading reading = judgement.reading();
    int decimals = decimals(judgement);
    String says = "states " + subject + amount(stated.base(), decimals);
    if (!Double.isFinite(judgement.value())) {
      return says + ", but " + reading.fault();
    }
    String way = judgement.candidate().name();
    String measures =
        reading.where()
            + " measures "
            + amount(judgement.value(), decimals)
            + (way.isEmpty() ? "" : " (" + way + ")");
    return switch (judgement.verdict()) {
      case ROUNDED -> says + "; " + measures + ", the same to the last digit stated";
      case WITHIN_TOLERANCE -> says + "; " + measures + ", which is within its tolerance";
      case THREAD -> says + "; " + measures + ", the core of a thread of that size";
      case MISMATCH ->
          says + ", but " + measures + (reading.fault().isEmpty() ? "" : ": " + reading.fault());
      default -> says + "; " + measures;
    };
  }

  /** Enough for a large unit such as the metre, and for two values that differ to read so. */
  private int decimals(Judgement judgement) {
    double size = shownUnit().factor() / Unit.INCH.factor();
    int decimals = USUAL_DECIMALS + (int) Math.max(0, Math.ceil(Math.log10(size)));
    while (decimals < MOST_DECIMALS
        && judgement.verdict() != Verdict.AGREES
        && amount(stated.base(), decimals).equals(amount(judgement.value(), decimals))) {
      decimals++;
    }
    return decimals;
  }

  private Unit shownUnit() {
    return stated.isLength() ? stated.unit() : Unit.DEGREE;
  }

  private String amount(double base, int decimals) {
    double value = base / shownUnit().factor();
    String number =
        Math.abs(value) < 1e15
            ? BigDecimal.valueOf(tidy(value))
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
            : String.valueOf(value);
    return symbol + number + (stated.isLength() ? " " : "") + shownUnit().symbol();
  }

  /** Drops the noise of unit conversion, which would only clutter a report. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e9 ? Math.rint(value * 1e9) / 1e9 : value;
  }
}
