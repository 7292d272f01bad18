package org.steplink.analyser.wording;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What a user may have meant by a name that does not exist. */
public final class Misspelling {
  private static final int SUGGESTIONS = 4;

  private Misspelling() {}

  /**
   * A question that offers the nearest names, or the advice if none is near.
   *
   * @param compared the part of a known name that the typed one is measured against
   */
  public static String hint(
      String typed, List<String> known, UnaryOperator<String> compared, String advice) {
    String name = typed.strip().toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        other ->
            LevenshteinDistance.getDefaultInstance()
                .apply(name, compared.apply(other).toLowerCase(Locale.ROOT));
    int tolerated = Math.max(2, name.length() / 4);
    List<String> near =
        known.stream()
            .filter(
                other ->
                    (name.length() > 2 && other.contains(name))
                        || distance.applyAsInt(other) <= tolerated)
            .sorted(Comparator.comparingInt(distance))
            .limit(SUGGESTIONS)
            .toList();
    return near.isEmpty() ? advice : "did you mean " + String.join(", ", near) + "?";
  }
}
