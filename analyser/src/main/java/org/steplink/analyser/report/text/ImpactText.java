package org.steplink.analyser.report.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactReport.Affected;
import org.steplink.analyser.impact.ImpactReport.OtherFile;
import org.steplink.analyser.impact.ImpactReport.Relation;
import org.steplink.analyser.impact.ImpactReport.Step;
import org.steplink.analyser.impact.ImpactReport.Use;
import org.steplink.analyser.impact.ImpactReport.View;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;

/** An impact report for a person. */
public final class ImpactText {
  private static final int MOST_STARTS = 12;
  private static final int MOST_USES = 20;

  private ImpactText() {}

  public static void write(ImpactReport report, Output output) {
    Style style = output.style();
    List<Step> starts = report.starts();
    output.line(
        style.strong(
            report.model().title()
                + ": a change to "
                + (starts.size() == 1
                    ? starts.get(0).title()
                    : Words.count(starts.size(), "instance"))));
    if (starts.size() > 1) {
      starts.stream()
          .limit(MOST_STARTS)
          .forEach(start -> output.line("  " + Words.safe(start.title())));
      more(starts.size() - MOST_STARTS, output);
    }
    subjects(report.affected(), report.usedIn().isEmpty() && report.elsewhere().isEmpty(), output);
    if (!report.views().isEmpty()) {
      heading("Shown in", output);
      report.views().forEach(view -> output.line("  " + Words.safe(view(view, report))));
    }
    upward(report.usedIn(), report.elsewhere(), output);
    output.line("");
    report.remarks().forEach(remark -> output.line(Words.safe(remark)));
    output.line(verdict(report));
  }

  /** The assemblies above, and the subjects of other files. */
  static void upward(List<Use> uses, List<OtherFile> files, Output output) {
    if (!uses.isEmpty()) {
      heading("Used in", output);
      uses.stream()
          .limit(MOST_USES)
          .forEach(
              use ->
                  output.line(
                      "  " + Words.safe(use.sentence()) + "  " + output.style().faint(use.path())));
      more(uses.size() - MOST_USES, output);
    }
    for (OtherFile file : files) {
      heading("In " + file.model().title(), output);
      subjects(file.affected(), false, output);
    }
  }

  private static void subjects(List<Affected> affected, boolean alone, Output output) {
    Set<Long> listed = affected.stream().map(Affected::id).collect(Collectors.toSet());
    Map<String, List<Affected>> byPart =
        affected.stream()
            .collect(
                Collectors.groupingBy(Affected::product, LinkedHashMap::new, Collectors.toList()));
    for (Relation relation : Relation.values()) {
      byPart.forEach(
          (part, all) -> {
            List<Affected> own = all.stream().filter(one -> one.relation() == relation).toList();
            if (!own.isEmpty()) {
              boolean named = !part.isEmpty() && (!alone || byPart.size() > 1);
              heading(
                  title(relation) + (named ? ", in part " + part : "") + ": " + counts(own),
                  output);
              own.forEach(one -> write(one, listed, output));
            }
          });
    }
  }

  private static String title(Relation relation) {
    return switch (relation) {
      case DIRECT -> "Direct";
      case BOUNDARY -> "On its boundary";
      case INDIRECT -> "Indirect, through a datum";
    };
  }

  private static String verdict(ImpactReport report) {
    List<Affected> others =
        report.elsewhere().stream().flatMap(file -> file.affected().stream()).toList();
    String elsewhere =
        counts(others) + " in " + Words.count(report.elsewhere().size(), "other file");
    if (!report.affected().isEmpty()) {
      return "Affected: "
          + counts(report.affected())
          + (others.isEmpty() ? "" : "; and " + elsewhere)
          + ".";
    } else if (!others.isEmpty()) {
      return "Affected: " + elsewhere + ".";
    }
    return report.unjudged().isEmpty()
        ? "No dimension, tolerance, datum or annotation depends on this."
        : "Nothing is linked to this, but that is no all-clear.";
  }

  private static String counts(List<Affected> affected) {
    return affected.stream()
        .collect(Collectors.groupingBy(Affected::kind, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> Words.count(count.getValue(), count.getKey().label()))
        .collect(Collectors.joining(", "));
  }

  private static void heading(String text, Output output) {
    output.line("");
    output.line(output.style().strong(text));
  }

  private static void more(int count, Output output) {
    if (count > 0) {
      output.line("  and " + count + " more");
    }
  }

  private static void write(Affected affected, Set<Long> listed, Output output) {
    boolean named = !affected.name().isBlank() && !affected.caption().contains(affected.name());
    String place =
        "#%d%s, line %d"
            .formatted(affected.id(), named ? " '" + affected.name() + "'" : "", affected.line());
    String status =
        affected.status() == LinkStatus.LINKED ? "" : "  [" + affected.status().label() + "]";
    output.line(
        "  "
            + output.style().strong(affected.kind().title(affected.caption()))
            + "  "
            + Words.safe(place)
            + status);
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
        .map(Step::title)
        .collect(Collectors.joining(" → ", from > 0 ? "… → " : "", ""));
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
