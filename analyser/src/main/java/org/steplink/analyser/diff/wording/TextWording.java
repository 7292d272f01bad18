package org.steplink.analyser.diff.wording;

import java.util.List;

/** Quotes how the text of an annotation changed. */
final class TextWording {
  private static final int SHORT = 60;
  private static final int CONTEXT = 2;

  private TextWording() {}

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
}
