package org.steplink.analyser.pmi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.queries.graph.Entity;

/**
 * A dimensional_size or dimensional_location, as stated.
 *
 * @param value its nominal, or the middle of its limits if it has only those
 * @param decimals how many decimals the file says that the value is shown to
 * @param notes in lower case and sorted: "theoretical", "auxiliary", "statistical"
 * @param orientation the placement along whose x axis it is taken
 */
public record Dimension(
    String name,
    DimensionType type,
    @Nullable Quantity value,
    @Nullable Integer decimals,
    DimensionLimits limits,
    List<String> notes,
    @Nullable Entity orientation) {

  static final String BASIC = "theoretical";
  static final String REFERENCE = "auxiliary";
  static final String CONTROLLED = "controlled radius";
  static final String SQUARE = "square";

  public static Dimension of(Entity dimension) {
    return new DimensionReader(dimension).read();
  }

  /** The value with its symbol and nothing else: "⌀35". */
  public String nominal() {
    return value == null ? type.label() + " (no value)" : symbol() + value.bare();
  }

  /** What a drawing puts before its value. */
  public String symbol() {
    if (notes.contains(SQUARE)) {
      return "□";
    }
    return notes.contains(CONTROLLED) ? "CR" : type.symbol();
  }
}
