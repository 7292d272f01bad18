package org.steplink.analyser.report.html;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DeliveryReport.FilePair;
import org.steplink.analyser.diff.DeliveryReport.Outcome;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.queries.rules.Severity;

/** A diff of two deliveries as a page: an overview, and a section for each file that changed. */
public final class DeliveryHtml implements ReportWriter<DeliveryReport> {
  /** The size from which further files get only their row. The gravest come first. */
  private static final long MOST_BYTES = 12_000_000;

  private final DiffHtml sections;

  public DeliveryHtml(DiffHtml sections) {
    this.sections = sections;
  }

  @Override
  public void write(DeliveryReport report, Output output) {
    List<FilePair> files = report.files();
    Map<Integer, String> detailed = new LinkedHashMap<>();
    long bytes = 0;
    for (int i = 0; i < files.size() && bytes < MOST_BYTES; i++) {
      DiffReport diff = files.get(i).diff();
      if (diff != null && files.get(i).outcome() == Outcome.CHANGED) {
        Html html = new Html();
        html.open("section", "class", "report paged", "id", Overview.anchor(i));
        html.element("a", "back", "← All files", "href", "#files");
        sections.section(html, diff);
        html.close("section");
        String section = html.toString();
        detailed.put(i, section);
        bytes += section.length();
      }
    }
    String title = report.before() + " → " + report.after();
    Html body = new Html();
    overview(body, report, title, detailed.keySet());
    detailed.values().forEach(body::trusted);
    Page.write("diff", title, body, output);
  }

  private static void overview(
      Html html, DeliveryReport report, String title, Set<Integer> detailed) {
    List<FilePair> files = report.files();
    Summary summary = new Summary(title);
    files.stream()
        .collect(Collectors.groupingBy(FilePair::outcome, TreeMap::new, Collectors.toList()))
        .forEach((outcome, own) -> summary.count(own.size(), outcome.label(), tone(own.get(0))));
    html.open("section", "class", "overview", "id", "files");
    summary.write(
        html,
        files.stream().map(DeliveryHtml::tone).min(Comparator.naturalOrder()).orElse(Tone.QUIET),
        report.summary());
    html.trusted("<div class=\"panel list\"><div class=\"tools\">");
    SubjectTable.search(html, "Search files");
    SubjectTable.filter(
        html, "states", "Result", files.stream().map(file -> file.outcome().label()));
    html.close("div");
    SubjectTable.table(
        html,
        List.of("Result", "File", "Part", "Errors", "Warnings", "Notes"),
        () ->
            IntStream.range(0, files.size())
                .forEach(
                    i ->
                        row(
                            html,
                            files.get(i),
                            detailed.contains(i) ? "#" + Overview.anchor(i) : "")));
    html.trusted("</div></section>\n");
  }

  private static void row(Html html, FilePair file, String target) {
    Tone tone = tone(file);
    html.open("tr", "class", tone.style(), "data-states", file.outcome().label());
    tone.cell(html, List.of(file.outcome().label()));
    html.open("td");
    html.element(target.isEmpty() ? "span" : "a", "", file.path(), "href", target);
    html.element("small", "", Objects.requireNonNullElse(file.error(), ""));
    html.close("td");
    html.element("td", "", file.product());
    for (Severity severity : Severity.values()) {
      html.element(
          "td",
          file.count(severity) == 0 ? "number zero" : "number",
          String.valueOf(file.count(severity)));
    }
    html.trusted("</tr>\n");
  }

  private static Tone tone(FilePair file) {
    return file.error() != null
        ? Tone.BAD
        : Stream.of(Severity.values())
            .filter(severity -> file.count(severity) > 0)
            .map(Tone::of)
            .findFirst()
            .orElse(Tone.GOOD);
  }
}
