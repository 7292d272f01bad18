package org.steplink.analyser.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.analyser.wording.Words;

/** The suggestions for a link, as paragraphs of a text report. */
final class SuggestionText {
  private static final int MOST_ITEMS = 12;
  private static final int MOST_REASONS = 4;

  private SuggestionText() {}

  /** The best with its evidence, and the others by name or, if verbose, likewise. */
  static String of(List<Suggestion> ranked, boolean verbose) {
    List<String> lines = new ArrayList<>();
    for (Suggestion each : verbose ? ranked : ranked.subList(0, 1)) {
      List<String> evidence = each.evidence();
      int shown = verbose ? evidence.size() : Math.min(evidence.size(), MOST_REASONS);
      lines.add(
          "%s (%s): %s%s"
              .formatted(
                  items(each),
                  each.confidence().label(),
                  String.join("; ", evidence.subList(0, shown)),
                  shown < evidence.size() ? "; and more" : ""));
    }
    if (!verbose && ranked.size() > 1) {
      lines.add(
          "or "
              + ranked.stream()
                  .skip(1)
                  .map(SuggestionText::items)
                  .collect(Collectors.joining("; or ")));
    }
    return String.join("\n", lines);
  }

  private static String items(Suggestion suggestion) {
    return Words.instances(suggestion.geometry(), MOST_ITEMS);
  }
}
