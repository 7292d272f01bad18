package org.steplink.analyser.pmi;

import java.util.Locale;
import org.steplink.analyser.geometry.Quantity;

/**
 * One value of a hole feature.
 *
 * @param step which of several counterbores it belongs to, from 0; 0 for any other value
 */
public record HoleSize(HoleParameter parameter, int step, Quantity value, DimensionLimits limits) {
  /** What a hole's value stands for. A spotface has the values of a counterbore. */
  public enum HoleParameter {
    DIAMETER("⌀"),
    DEPTH("↧"),
    COUNTERBORE_DIAMETER("⌴⌀"),
    COUNTERBORE_DEPTH("↧"),
    SPOTFACE_RADIUS("R"),
    COUNTERSINK_DIAMETER("⌵⌀"),
    COUNTERSINK_ANGLE("× "),
    COUNTERDRILL_ANGLE("× "),
    BOTTOM_RADIUS("R"),
    BOTTOM_DIAMETER("⌀"),
    TAPER_ANGLE("taper "),
    TIP_ANGLE("tip "),
    TIP_RADIUS("tip R");

    private final String symbol;

    HoleParameter(String symbol) {
      this.symbol = symbol;
    }

    /** What a hole callout puts before the value. */
    public String symbol() {
      return symbol;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
