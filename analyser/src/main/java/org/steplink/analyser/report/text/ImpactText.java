package org.steplink.analyser.report.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;

/** An impact report for a person. */
public final class ImpactText {
  private static final int MOST_STARTS = 5;

  private ImpactText() {}

  public static void write(ImpactReport report, Output output) {
    Style style = output.style();
    output.line(style.strong(report.model().title() + ": a change to " + starts(report.starts())));
    Set<Long> listed = report.affected().stream().map(Affected::id).collect(toSet());
    List<String> counts = new ArrayList<>();
    for (SubjectKind kind : SubjectKind.values()) {
      List<Affected> ofKind = report.affected().stream().filter(one -> one.kind() == kind).toList();
      if (!ofKind.isEmpty()) {
        counts.add(Words.count(ofKind.size(), kind.label()));
        output.line("");
        output.line(style.strong(counts.get(counts.size() - 1)));
        ofKind.forEach(affected -> write(affected, listed, output));
      }
    }
    if (!report.views().isEmpty()) {
      output.line("");
      output.line(style.strong("Shown in"));
      report.views().forEach(view -> output.line("  " + Words.safe(view(view, report))));
    }
    output.line("");
    output.line(
        counts.isEmpty()
            ? "No dimension, tolerance, datum or annotation depends on this."
            : "Affected: " + String.join(", ", counts) + ".");
  }

  private static void write(Affected affected, Set<Long> listed, Output output) {
    boolean named = !affected.name().isBlank() && !affected.caption().contains(affected.name());
    String place =
        "#%d%s, line %d"
            .formatted(affected.id(), named ? " '" + affected.name() + "'" : "", affected.line());
    String status =
        affected.status() == LinkStatus.LINKED ? "" : "  [" + affected.status().label() + "]";
    output.line(
        "  " + output.style().strong(affected.caption()) + "  " + Words.safe(place) + status);
    output.line("    " + output.style().faint(way(affected.via(), listed)));
  }

  /** The path from the last subject on it that has an entry of its own. */
  private static String way(List<Step> via, Set<Long> listed) {
    int from = Math.max(0, via.size() - 2);
    while (from > 0 && !listed.contains(via.get(from).id())) {
      from--;
    }
    return via.stream()
        .skip(from)
        .map(ImpactText::step)
        .collect(joining(" → ", from > 0 ? "… → " : "", ""));
  }

  private static String starts(List<Step> starts) {
    String shown = starts.stream().limit(MOST_STARTS).map(ImpactText::step).collect(joining(", "));
    return starts.size() > MOST_STARTS
        ? shown + " and " + (starts.size() - MOST_STARTS) + " more"
        : shown;
  }

  private static String step(Step step) {
    return "#" + step.id() + " " + step.type();
  }

  private static String view(View view, ImpactReport report) {
    List<Long> shown =
        report.affected().stream()
            .filter(one -> one.shownIn().contains(view.id()))
            .map(Affected::id)
            .toList();
    return "%s%s #%d%s"
        .formatted(
            view.kind().label(),
            view.name().isBlank() ? "" : " '" + view.name() + "'",
            view.id(),
            shown.isEmpty() ? "" : ": " + Words.instances(shown, 8));
  }
}
