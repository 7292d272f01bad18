package org.steplink.queries;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.steplink.importer.PublicApi;

/**
 * The first node of a statement that opens with {@code MATCH (variable:Label|Label}.
 *
 * @param labels the node has at least one of these
 */
@PublicApi
public record Anchor(String variable, List<String> labels) {
  private static final Pattern OPENING =
      Pattern.compile(
          "MATCH\\s*\\((\\w+):([\\w|]++)(?:[:&]!?\\w+)*+\\s*(?:[){]|WHERE\\b)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern UNION = Pattern.compile("(?im)^UNION\\b");

  static Optional<Anchor> of(String cypher) {
    Matcher opening = OPENING.matcher(cypher);
    if (!opening.lookingAt() || UNION.matcher(cypher).find()) {
      return Optional.empty();
    }
    return Optional.of(new Anchor(opening.group(1), List.of(opening.group(2).split("\\|", -1))));
  }
}
