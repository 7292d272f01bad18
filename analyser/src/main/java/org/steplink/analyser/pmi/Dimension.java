package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.SubjectKind;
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
    Limits limits,
    List<String> notes,
    @Nullable Entity orientation) {

  static final String BASIC = "theoretical";
  static final String REFERENCE = "auxiliary";
  private static final String CONTROLLED = "controlled radius";
  private static final String SQUARE = "square";

  public static Dimension of(Entity dimension) {
    return new DimensionReader(dimension).read();
  }

  /** The value with its symbol and nothing else: "⌀35". */
  public String nominal() {
    return value == null ? type.label() + " (no value)" : symbol() + value.bare();
  }

  SubjectFacts facts() {
    String text = String.join(", ", notes);
    return new SubjectFacts(
        SubjectKind.DIMENSION,
        name,
        type.label(),
        caption(),
        value,
        limits.tolerance(),
        List.of(),
        text);
  }

  private String caption() {
    String caption =
        limits.standAlone()
            ? symbol() + limits.tolerance().text()
            : (nominal() + " " + limits.tolerance().text()).strip();
    List<String> others = new ArrayList<>(notes);
    others.removeAll(List.of(CONTROLLED, SQUARE));
    if (others.remove(BASIC)) {
      caption = "[" + caption + "]";
    }
    if (others.remove(REFERENCE)) {
      caption = "(" + caption + ")";
    }
    others.replaceAll(Symbols::modifier);
    others.add(0, caption);
    return String.join(" ", others);
  }

  private String symbol() {
    if (notes.contains(SQUARE)) {
      return "□";
    }
    return notes.contains(CONTROLLED) ? "CR" : type.symbol();
  }
}
