package org.steplink.importer.part21;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One warning for each kind of irregularity, however often a file repeats it. */
final class Warnings {
  private record Seen(int line, String sentence, long count) {
    String text() {
      return "line "
          + line
          + ": "
          + sentence
          + (count > 1 ? " (and " + (count - 1) + " more)" : "");
    }
  }

  private final Map<Irregularity, Seen> seen = new EnumMap<>(Irregularity.class);

  void add(Irregularity kind, int line) {
    add(kind, line, "");
  }

  void add(Irregularity kind, int line, String detail) {
    Seen first = seen.get(kind);
    seen.put(
        kind,
        first == null
            ? new Seen(line, kind.describe(Excerpts.shortened(detail)), 1)
            : new Seen(first.line, first.sentence, first.count + 1));
  }

  List<String> sentences() {
    return seen.values().stream()
        .sorted(Comparator.comparingInt(Seen::line))
        .map(Seen::text)
        .toList();
  }
}
