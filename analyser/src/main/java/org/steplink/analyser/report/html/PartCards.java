package org.steplink.analyser.report.html;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes cards, under a heading for each part if they are about several. */
final class PartCards {
  private PartCards() {}

  /** The parts come in the order of their first entries. */
  static <T> void write(
      Html html, Collection<T> entries, Function<T, String> part, Consumer<T> card) {
    Map<String, List<T>> byPart =
        entries.stream()
            .collect(Collectors.groupingBy(part, LinkedHashMap::new, Collectors.toList()));
    byPart.forEach(
        (name, own) -> {
          if (byPart.size() > 1) {
            html.element("h2", "part", name.isEmpty() ? "Of no part" : "Part " + name);
          }
          html.within("div", "cards", () -> own.forEach(card));
        });
  }
}
