package org.steplink.analyser.inspection;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.steplink.analyser.pmi.Sign;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** What a callout that shows no subject is, as far as its entity or its drawn item's name says. */
final class CalloutSort {
  private static final String NOTE = "note";
  private static final Pattern NAMED =
      Pattern.compile(
          "(\\w+ )?dimension|general tolerance|datum( target)?|surface (texture|roughness)|weld");

  private CalloutSort() {}

  static String of(Entity annotation, SubjectFacts facts) {
    if (!facts.clauses().isEmpty()) {
      return facts.clauses().get(0).label();
    } else if (!facts.type().equals("annotation")) {
      return facts.type();
    }
    return Stream.concat(Stream.of(annotation), annotation.refs("contents").stream())
        .flatMap(occurrence -> occurrence.refs("item").stream())
        .map(item -> item.text("name").strip().toLowerCase(Locale.ROOT))
        .map(name -> name.replace("profile of surface", "surface profile"))
        .map(
            name ->
                name.replace("profile of line", "line profile").replace("circularity", "roundness"))
        .filter(name -> NAMED.matcher(name).matches() || Sign.ofCharacteristic(name).isPresent())
        .findFirst()
        .orElse(NOTE);
  }

  /** A datum's symbol demands nothing. */
  static boolean isInspected(String sort) {
    return !sort.startsWith("datum");
  }
}
