package org.steplink.analyser.pmi;

import java.util.List;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.importer.PublicApi;

/**
 * How far a feature may depart from its nominal.
 *
 * @param text as a drawing shows it: "±0.1", "H7", "⌀0.75 Ⓜ"; empty if there is none
 * @param form the text without its numbers, which is the same in any unit
 * @param amounts the numbers: the lower and upper deviation, or a zone's width first
 * @param width the whole band in millimetres or degrees, or 0 if it is not given in numbers
 */
@PublicApi
public record Tolerance(String text, String form, List<Quantity> amounts, double width) {
  public static final Tolerance NONE = new Tolerance("", "", List.of(), 0);

  public Phrase phrase() {
    return new Phrase(text, form, amounts);
  }

  /** Whether it is shown as a lower and an upper limit, in place of a nominal. */
  public boolean isRange() {
    return text.contains("–");
  }

  /** Whether its zone grows as the feature departs from a material condition. */
  public boolean hasBonus() {
    return form.contains("Ⓜ") || form.contains("Ⓛ");
  }
}
