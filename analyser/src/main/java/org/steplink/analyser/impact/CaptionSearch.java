package org.steplink.analyser.impact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.pmi.Notation;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.queries.graph.Entity;

/** Finds subjects by what they say, as someone would type it. */
final class CaptionSearch {
  private CaptionSearch() {}

  /**
   * Those whose caption or name is the text; or else those whose caption starts with it; or else
   * those that hold it. A callout counts only if nothing else does.
   */
  static List<Entity> find(List<Entity> subjects, String typed) {
    String wanted = plain(typed);
    // ⌀20 is no part of ⌀200 or ⌀20.5, and A none of "datum".
    Pattern within =
        Pattern.compile("(?<![\\d.a-z])" + Pattern.quote(wanted) + "(?![\\da-z]|\\.\\d)");
    TreeMap<Integer, List<Entity>> byRank = new TreeMap<>();
    for (Entity subject : wanted.isEmpty() ? List.<Entity>of() : subjects) {
      SubjectFacts facts = SubjectFacts.of(subject);
      String caption = plain(facts.caption());
      String title = plain(facts.kind().title(facts.caption()));
      int callout = facts.kind() == SubjectKind.ANNOTATION ? 3 : 0;
      if (List.of(caption, title, plain(facts.name())).contains(wanted)) {
        byRank.computeIfAbsent(callout, key -> new ArrayList<>()).add(subject);
      } else if (within.matcher(title).find()) {
        byRank
            .computeIfAbsent(
                callout + (within.matcher(caption).lookingAt() ? 1 : 2), key -> new ArrayList<>())
            .add(subject);
      }
    }
    return byRank.isEmpty() ? List.of() : byRank.firstEntry().getValue();
  }

  private static String plain(String text) {
    String symbols =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("(?:[⌀ø∅]|\\bdia\\b)\\s*", "⌀")
            .replace("+/-", "±")
            .replace("+-", "±");
    return Notation.unpadded(symbols).replaceAll("\\s*±\\s*", " ±").replaceAll("\\s+", " ").strip();
  }
}
