package org.steplink.analyser.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.report.text.CheckTextWriter;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** The first view of a batch: its verdict, and a row for each file. */
final class Overview {
  private Overview() {}

  /**
   * Writes the overview.
   *
   * @param order the files' places in the report, the worst first
   * @param detailed those that have a section of their own
   */
  static void write(
      Html html,
      List<FileReport> files,
      List<Integer> order,
      Set<Integer> detailed,
      List<String> remarks) {
    Summary summary = new Summary("Overview");
    remarks.forEach(summary::remark);
    long brief =
        order.stream().filter(i -> files.get(i).model() != null && !detailed.contains(i)).count();
    if (brief > 0) {
      summary.remark(
          "To keep this page small, it has only the counts of %s. Check those alone for more."
              .formatted(Words.count(brief, "file")));
    }
    List<FileReport> sorted = order.stream().map(files::get).toList();
    sorted.stream()
        .collect(Collectors.groupingBy(Overview::state, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (state, group) -> summary.count(group.size(), state, FileSection.toneOf(group.get(0))));
    html.open("section", "class", "overview", "id", "files");
    summary.write(
        html,
        sorted.isEmpty() ? Tone.QUIET : FileSection.toneOf(sorted.get(0)),
        CheckTextWriter.batchSummary(files));
    html.trusted("<div class=\"panel list\"><div class=\"tools\">");
    SubjectTable.search(html, "Search files");
    SubjectTable.filter(html, "states", "Result", sorted.stream().map(Overview::state));
    html.close("div");
    SubjectTable.table(
        html,
        List.of("Result", "File", "Subjects", "Broken", "Partial", "Errors", "Warnings", "Notes"),
        () ->
            order.forEach(
                i -> row(html, files.get(i), detailed.contains(i) ? "#" + anchor(i) : "")));
    html.trusted("</div></section>\n");
  }

  static String anchor(int place) {
    return "file-" + (place + 1);
  }

  private static String state(FileReport file) {
    if (file.error() != null) {
      return "not read";
    } else if (file.count(LinkStatus.BROKEN) > 0) {
      return "broken links";
    }
    return switch (FileSection.toneOf(file)) {
      case BAD -> "other errors";
      case WARN -> "warnings";
      case GOOD -> "sound";
      default -> "no link to check";
    };
  }

  private static void row(Html html, FileReport whole, String target) {
    FileReport file = whole.withCalloutsFolded();
    Tone tone = FileSection.toneOf(file);
    html.open("tr", "class", tone.style(), "data-states", state(file));
    tone.cell(html, List.of(state(file)));
    html.open("td");
    html.element(target.isEmpty() ? "span" : "a", "", file.path(), "href", target);
    if (file.error() != null) {
      html.element("small", "", file.error());
    }
    html.close("td");
    long[] counts = {
      file.links().size(),
      file.count(LinkStatus.BROKEN),
      file.count(LinkStatus.PARTIAL),
      file.count(Severity.ERROR),
      file.count(Severity.WARNING),
      file.count(Severity.NOTE)
    };
    for (long count : counts) {
      html.element(
          "td", count == 0 ? "number zero" : "number", file.error() == null ? "" + count : "");
    }
    html.trusted("</tr>\n");
  }
}
