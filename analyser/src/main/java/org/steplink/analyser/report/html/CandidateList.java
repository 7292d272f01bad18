package org.steplink.analyser.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.steplink.analyser.check.Fault;
import org.steplink.analyser.suggest.Suggestion;
import org.steplink.analyser.wording.Words;

/**
 * A link's suggestions on its card: each can be shown on the part, and has its command line.
 *
 * @param arguments of {@code repair}, the file first
 */
record CandidateList(List<String> arguments, long subject, List<Suggestion> suggestions) {
  private static final int MOST_ITEMS = 12;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  /** Those of the first of a fault's findings that has any. */
  static Optional<CandidateList> of(Fault fault, String path) {
    return fault
        .findings()
        .filter(finding -> !finding.suggestions().isEmpty())
        .findFirst()
        .map(finding -> new CandidateList(List.of(path), finding.id(), finding.suggestions()));
  }

  /** The geometry of some rankings, to so many places. */
  static Stream<Long> geometry(Stream<List<Suggestion>> rankings, int places) {
    return rankings
        .flatMap(ranked -> ranked.stream().limit(places))
        .flatMap(each -> each.geometry().stream())
        .distinct();
  }

  void write(Html html) {
    if (suggestions.isEmpty()) {
      return;
    }
    html.open("ol", "class", "candidates", "aria-label", "Suggested geometry");
    for (Suggestion each : suggestions) {
      html.open("li");
      html.element(
          "button",
          "candidate",
          Words.instances(each.geometry(), MOST_ITEMS),
          "type",
          "button",
          "title",
          "Show it on the part",
          "aria-pressed",
          "false",
          "data-geometry",
          SubjectTable.keys(each.geometry(), List.of()));
      html.element("b", "", " " + each.confidence().label() + ": ");
      html.text(String.join("; ", each.evidence()));
      html.open("p", "class", "command");
      html.element("kbd", "", command(each));
      html.element("button", "copy", "Copy", "type", "button");
      html.close("p");
      html.close("li");
    }
    html.close("ol");
  }

  private String command(Suggestion suggestion) {
    String file = arguments.get(0).startsWith("-") ? "./" + arguments.get(0) : arguments.get(0);
    List<String> words = new ArrayList<>(List.of("steplink", "repair", file));
    for (int i = 1; i + 1 < arguments.size(); i += 2) {
      if (!arguments.get(i).equals("--accept")
          || !arguments.get(i + 1).matches("#?" + subject + "(=.*)?")) {
        words.addAll(arguments.subList(i, i + 2));
      }
    }
    String faces =
        suggestion.geometry().stream().map(String::valueOf).collect(Collectors.joining(","));
    String stem =
        Summary.shortName(file)
            .replaceFirst("(?s).*!", "")
            .replaceFirst("(?i)(\\.(stp|step|p21|stpz|gz|zip))+$", "");
    words.addAll(
        List.of(
            "--accept",
            subject + "=" + faces,
            "--write",
            (stem.startsWith("-") ? "./" : "") + stem + "-repaired.stp"));
    return words.stream().map(CandidateList::quoted).collect(Collectors.joining(" "));
  }

  /** As a POSIX shell reads it back. */
  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
