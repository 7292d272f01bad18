package org.steplink.analyser.report.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Match;
import org.steplink.analyser.diff.PartChange;
import org.steplink.analyser.diff.Side;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Severity;

/**
 * A diff for a terminal: the gravest changes first, then the counts.
 *
 * @param verbose whether nothing is folded, and unchanged subjects are listed too
 */
public record DiffText(boolean verbose) implements ReportWriter<DiffReport> {
  private static final int WIDTH = 100;
  private static final int MOST_OF_A_KIND = 25;
  private static final int MOST_INSTANCES = 4;

  @Override
  public void write(DiffReport report, Output output) {
    Style style = output.style();
    output.line(style.strong(title(report.before()) + " → " + title(report.after())));
    report.remarks().forEach(remark -> output.line(style.faint(remark)));
    changes(report, output);
    unchanged(report, output);
    ImpactText.upward(report.usedIn(), report.elsewhere(), output);
    output.line("");
    matches(report, output);
    output.line(verdict(report, style));
    if (!report.parts().isEmpty()) {
      output.line(style.strong(Words.count(report.parts().size(), "change") + " to parts."));
    }
    long above = report.elsewhere().stream().mapToLong(file -> file.affected().size()).sum();
    if (above > 0) {
      output.line(
          style.severity(
              Severity.WARNING,
              "In the assemblies above, this affects " + Words.count(above, "subject") + "."));
    }
  }

  private void unchanged(DiffReport report, Output output) {
    List<Long> doubtful =
        report.kept().stream()
            .filter(kept -> kept.match().ambiguous())
            .map(kept -> kept.after().id())
            .toList();
    if (verbose ? report.kept().isEmpty() : doubtful.isEmpty()) {
      return;
    }
    output.line("");
    if (!verbose) {
      output.line(
          "Unchanged, but by an ambiguous match: "
              + Words.instances(doubtful, MOST_INSTANCES)
              + "; --verbose says more.");
      return;
    }
    for (DiffReport.Kept kept : report.kept()) {
      output.line(
          "unchanged "
              + Words.safe(kept.after().title() + "  " + numbers(kept.before(), kept.after()))
              + output.style().faint(", " + how(kept.match())));
    }
  }

  private void changes(DiffReport report, Output output) {
    Map<Side, List<Long>> callouts = new HashMap<>();
    for (Change change : report.changes()) {
      if (change.follows() != null) {
        callouts
            .computeIfAbsent(change.follows(), key -> new ArrayList<>())
            .add(change.subject().id());
      }
    }
    Map<What, Integer> counts = new EnumMap<>(What.class);
    Map<String, List<Change>> shown = new LinkedHashMap<>();
    for (Change change : report.changes()) {
      if ((verbose || change.follows() == null)
          && (change.severity() == Severity.ERROR
              || counts.merge(change.what().get(0), 1, Integer::sum) <= most())) {
        shown.computeIfAbsent(change.product(), key -> new ArrayList<>()).add(change);
      }
    }
    parts(report.parts(), output);
    boolean grouped = report.spansParts();
    shown.forEach(
        (part, own) -> {
          if (grouped) {
            PartHeading.write(part, output);
          }
          own.forEach(
              change -> change(change, callouts.getOrDefault(change.subject(), List.of()), output));
        });
    String folded =
        counts.entrySet().stream()
            .filter(count -> count.getValue() > most())
            .map(count -> (count.getValue() - most()) + " more " + count.getKey().label())
            .collect(Collectors.joining(", "));
    if (!folded.isEmpty()) {
      output.line("");
      output.line("Not shown: " + folded + "; --verbose lists them.");
    }
  }

  private void parts(List<PartChange> parts, Output output) {
    Style style = output.style();
    if (!parts.isEmpty()) {
      output.line("");
    }
    for (PartChange part : parts.subList(0, Math.min(parts.size(), most()))) {
      output.line(
          style.severity(
                  part.severity(), part.severity().label() + " [" + part.kind().label() + "]")
              + " "
              + style.strong("part " + part.product())
              + Words.safe(
                  ": " + part.sentence() + (part.accepted() ? " (accepted by the baseline)" : "")));
    }
    if (parts.size() > most()) {
      output.line(
          "and " + (parts.size() - most()) + " more changes to parts; --verbose lists them.");
    }
  }

  private static void change(Change change, List<Long> callouts, Output output) {
    Style style = output.style();
    String what = change.what().stream().map(What::label).collect(Collectors.joining(", "));
    output.line("");
    output.line(
        style.severity(change.severity(), change.severity().label() + " [" + what + "]")
            + " "
            + style.strong(change.subject().title()));
    Words.wrap(Words.safe(change.sentence()), WIDTH - 2).forEach(line -> output.line("  " + line));
    String lead = "  Try ";
    for (Change.Replacement face : change.replacements()) {
      output.line(lead + Words.safe("#" + face.id() + ": " + face.description()));
      lead = "   or ";
    }
    List<String> details = new ArrayList<>();
    details.add(numbers(change.before(), change.after()) + ", line " + change.subject().line());
    if (change.match() != null) {
      details.add(how(change.match()));
    }
    if (!callouts.isEmpty()) {
      details.add("with its callout " + Words.instances(callouts, MOST_INSTANCES));
    }
    output.line("  " + style.faint(String.join("; ", details)));
  }

  private static String how(Match match) {
    return match.alternatives().isEmpty()
        ? match.sentence()
        : match.sentence()
            + ": "
            + Words.instances(match.alternatives(), MOST_INSTANCES)
            + " would fit as well";
  }

  private static String numbers(@Nullable Side before, @Nullable Side after) {
    if (before != null && after != null) {
      return "#" + before.id() + " → #" + after.id();
    }
    return before != null ? "old #" + before.id() : after != null ? "new #" + after.id() : "";
  }

  private static void matches(DiffReport report, Output output) {
    Map<Match.Method, Integer> counts = new EnumMap<>(Match.Method.class);
    Stream.concat(
            report.kept().stream().map(DiffReport.Kept::match),
            report.changes().stream().flatMap(change -> Stream.ofNullable(change.match())))
        .forEach(match -> counts.merge(match.method(), 1, Integer::sum));
    if (!counts.isEmpty()) {
      String methods =
          counts.entrySet().stream()
              .map(count -> count.getKey().label() + " " + count.getValue())
              .collect(Collectors.joining(", "));
      output.line(output.style().faint("Matched by: " + methods + "."));
    }
  }

  private static String verdict(DiffReport report, Style style) {
    if (report.changes().isEmpty() && !report.parts().isEmpty()) {
      return Words.count(report.unchanged(), "subject") + " unchanged.";
    } else if (report.changes().isEmpty()) {
      return report.unchanged() == 0
          ? style.strong("Nothing to compare.")
          : style.good("No changes in " + Words.count(report.unchanged(), "subject") + ".");
    }
    List<Change> own = report.changes().stream().filter(each -> each.follows() == null).toList();
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      long count = own.stream().filter(change -> change.severity() == severity).count();
      if (count > 0) {
        counts.add(Words.count(count, severity.label()));
      }
    }
    int following = report.changes().size() - own.size();
    return style.severity(
        report.changes().get(0).severity(),
        "%s (%s)%s; %d unchanged."
            .formatted(
                Words.count(own.size(), "change"),
                String.join(", ", counts),
                following == 0 ? "" : ", and " + Words.count(following, "callout") + " with them",
                report.unchanged()));
  }

  private static String title(StoredModel model) {
    return model.path() + (model.revision().isEmpty() ? "" : "@" + model.revision());
  }

  private int most() {
    return verbose ? Integer.MAX_VALUE : MOST_OF_A_KIND;
  }
}
