package org.steplink.analyser.inspection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value of a characteristic, with the limits between which a part passes.
 *
 * @param nominal 0 for a geometric tolerance, whose upper limit is the width of its zone
 * @param lower null, like {@code upper}, if the file gives it in no number
 * @param measured what the model's own geometry measures
 * @param unit the symbol of the unit that all its numbers are in, or empty
 */
public record Requirement(
    String type,
    @Nullable Double nominal,
    @Nullable Double lower,
    @Nullable Double upper,
    @Nullable Double measured,
    String unit,
    List<String> modifiers) {
  static Requirement inWords(String type, List<String> modifiers) {
    return new Requirement(type, null, null, null, null, "", modifiers);
  }
}
