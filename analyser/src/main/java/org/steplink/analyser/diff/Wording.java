package org.steplink.analyser.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares the texts of two annotations. */
final class Wording {
  private static final int SHORT = 60;
  private static final int CONTEXT = 2;

  private Wording() {}

  /** Whether one reads like an edit of the other: most pairs of letters are in both. */
  static boolean areAlike(String one, String other) {
    Set<String> these = letterPairs(one);
    Set<String> those = letterPairs(other);
    int all = these.size() + those.size();
    these.retainAll(those);
    return these.size() >= 3 && 2.0 * these.size() / all > 0.6;
  }

  /** Both texts in quotes; of long ones, only the words around what differs. */
  static String change(String old, String now) {
    List<String> before = List.of(old.split(" ", -1));
    List<String> after = List.of(now.split(" ", -1));
    int head = 0;
    int tail = 0;
    int most =
        Math.max(old.length(), now.length()) > SHORT ? Math.min(before.size(), after.size()) : 0;
    while (head < most && before.get(head).equals(after.get(head))) {
      head++;
    }
    while (head + tail < most
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    return quote(before, head - CONTEXT, tail - CONTEXT)
        + " → "
        + quote(after, head - CONTEXT, tail - CONTEXT);
  }

  private static String quote(List<String> words, int head, int tail) {
    List<String> shown = words.subList(Math.max(0, head), words.size() - Math.max(0, tail));
    return (head > 0 ? "\"… " : "\"") + String.join(" ", shown) + (tail > 0 ? " …\"" : "\"");
  }

  private static Set<String> letterPairs(String text) {
    String plain = Sayings.plain(text);
    Set<String> pairs = new HashSet<>();
    for (int i = 0; i + 2 <= plain.length(); i++) {
      pairs.add(plain.substring(i, i + 2));
    }
    return pairs;
  }
}
