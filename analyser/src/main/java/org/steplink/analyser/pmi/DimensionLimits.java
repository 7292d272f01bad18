package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/**
 * What a dimension allows around its value.
 *
 * @param below the lower deviation in millimetres or degrees; infinite under "max"
 * @param above the upper deviation; infinite under "min"
 * @param standAlone whether a drawing shows the limits in place of a value
 * @param fit its tolerance class, such as H7, or empty
 */
public record DimensionLimits(
    Tolerance tolerance, double below, double above, boolean standAlone, String fit) {
  static final DimensionLimits NONE = new DimensionLimits(Tolerance.NONE, 0, 0, false, "");
  private static final String DEVIATIONS = "±";
  private static final LimitsCaption CAPTION = new LimitsCaption(Notation.EXACT, null);

  private static DimensionLimits deviations(Quantity one, Quantity other) {
    Quantity lower = one.base() <= other.base() ? one : other;
    Quantity upper = one.base() <= other.base() ? other : one;
    return of(CAPTION.deviations(lower, upper), lower, upper, false);
  }

  /** Limits are kept as deviations, so that 34.8–35.2 and 35 ±0.2 compare as equal. */
  static DimensionLimits range(Quantity nominal, Quantity one, Quantity other) {
    Quantity lower = (one.base() <= other.base() ? one : other).in(nominal.unit());
    Quantity upper = (one.base() <= other.base() ? other : one).in(nominal.unit());
    return of(
        CAPTION.range(lower, upper),
        new Quantity(lower.value() - nominal.value(), nominal.unit()),
        new Quantity(upper.value() - nominal.value(), nominal.unit()),
        true);
  }

  static DimensionLimits atMost() {
    return new DimensionLimits(
        new Tolerance("max", "max", List.of(), 0), Double.NEGATIVE_INFINITY, 0, false, "");
  }

  static DimensionLimits atLeast() {
    return new DimensionLimits(
        new Tolerance("min", "min", List.of(), 0), 0, Double.POSITIVE_INFINITY, false, "");
  }

  /** These limits, replaced by a tolerance_value and joined by a limits_and_fits of a value. */
  DimensionLimits with(List<Entity> ranges, @Nullable Quantity value) {
    DimensionLimits limits = this;
    String named = "";
    for (Entity range : ranges) {
      Quantity lower = Quantity.of(range.ref("lower_bound"));
      Quantity upper = Quantity.of(range.ref("upper_bound"));
      if (lower != null && upper != null) {
        limits =
            deviations(
                value == null ? lower : lower.in(value.unit()),
                value == null ? upper : upper.in(value.unit()));
      } else if (range.is("limits_and_fits")) {
        named = range.text("form_variance").strip() + range.text("grade").replace("IT", "").strip();
      }
    }
    return named.isEmpty() ? limits : limits.withFit(named);
  }

  private DimensionLimits withFit(String fit) {
    List<String> words = new ArrayList<>(List.of(fit));
    if (!tolerance.text().isEmpty()) {
      words.add(standAlone ? 0 : 1, standAlone ? tolerance.text() : "(" + tolerance.text() + ")");
    }
    Tolerance both =
        new Tolerance(
            String.join(" ", words),
            fit + tolerance.form(),
            tolerance.amounts(),
            tolerance.width());
    return new DimensionLimits(both, below, above, standAlone, fit);
  }

  private static DimensionLimits of(
      String text, Quantity lower, Quantity upper, boolean standAlone) {
    Tolerance tolerance =
        new Tolerance(text, DEVIATIONS, List.of(lower, upper), upper.base() - lower.base());
    return new DimensionLimits(tolerance, lower.base(), upper.base(), standAlone, "");
  }
}
