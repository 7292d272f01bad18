package org.steplink.analyser.pmi;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;

/**
 * Writes limits: "±0.1", "+0/-0.2", "34.8–35.2", "H7 (+0.021/-0)".
 *
 * @param decimals what the file asks for, if it does
 */
record LimitsCaption(Notation notation, @Nullable Integer decimals) {
  Tolerance of(DimensionLimits limits, @Nullable Quantity nominal) {
    Tolerance stated = limits.tolerance();
    if (stated.amounts().size() != 2) {
      return stated;
    }
    Quantity lower = stated.amounts().get(0);
    Quantity upper = stated.amounts().get(1);
    String text;
    if (limits.standAlone() && nominal != null) {
      text = (range(plus(nominal, lower), plus(nominal, upper)) + " " + limits.fit()).strip();
    } else {
      text = deviations(lower, upper);
      text = limits.fit().isEmpty() ? text : limits.fit() + " (" + text + ")";
    }
    return new Tolerance(text, stated.form(), stated.amounts(), stated.width());
  }

  String range(Quantity lower, Quantity upper) {
    LimitsCaption unrounded =
        notation == Notation.DRAWN && isRoundedVisibly(lower, upper) ? exact() : this;
    return unrounded.write(lower) + "–" + unrounded.write(upper);
  }

  /** Whether the file's format would shift a limit by a twentieth of the band between them. */
  private boolean isRoundedVisibly(Quantity lower, Quantity upper) {
    if (decimals == null) {
      return false;
    }
    double digit = Math.pow(10, -decimals);
    double band = upper.value() - lower.value();
    return Stream.of(lower, upper)
        .anyMatch(limit -> 20 * Math.abs(Math.IEEEremainder(limit.value(), digit)) > band);
  }

  String deviations(Quantity lower, Quantity upper) {
    Quantity below = new Quantity(-lower.value(), lower.unit());
    if (blurs(below, upper) || blurs(lower, upper)) {
      return exact().deviations(lower, upper);
    }
    return upper.value() > 0 && write(upper).equals(write(below))
        ? "±" + write(upper)
        : signed(upper, "+") + "/" + signed(lower, "-");
  }

  /** Whether the file's format would make two different numbers read the same. */
  private boolean blurs(Quantity one, Quantity other) {
    return notation == Notation.DRAWN
        && write(one).equals(write(other))
        && !exact().write(one).equals(exact().write(other));
  }

  private LimitsCaption exact() {
    return new LimitsCaption(Notation.EXACT, decimals);
  }

  private String signed(Quantity deviation, String signOfZero) {
    String sign = deviation.value() == 0 ? signOfZero : deviation.value() > 0 ? "+" : "-";
    return sign + write(new Quantity(Math.abs(deviation.value()), deviation.unit()));
  }

  private String write(Quantity quantity) {
    return notation.write(quantity, decimals);
  }

  private static Quantity plus(Quantity nominal, Quantity deviation) {
    return new Quantity(nominal.value() + deviation.in(nominal.unit()).value(), nominal.unit());
  }
}
