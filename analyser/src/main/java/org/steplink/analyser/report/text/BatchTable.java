package org.steplink.analyser.report.text;

import java.util.Comparator;
import java.util.List;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.wording.Words;
import org.steplink.queries.rules.Severity;

/** A batch's files as text, a line each, the worst first. */
record BatchTable(List<FileReport> files, Output output) {
  private static final String COUNTS = "%7s%10s%7s%7s%8s";

  // A file that was not read may hide anything. Equally bad files keep the order they were given
  // in.
  private static final Comparator<FileReport> BEST_FIRST =
      Comparator.comparing((FileReport file) -> file.error() != null)
          .thenComparingLong(file -> file.count(Severity.ERROR))
          .thenComparingLong(file -> file.count(LinkStatus.BROKEN))
          .thenComparingLong(file -> file.count(Severity.WARNING));

  void write() {
    String heading = COUNTS.formatted("errors", "warnings", "notes", "links", "broken");
    output.line(output.style().faint(heading + "  file"));
    files.stream()
        .map(FileReport::withCalloutsFolded)
        .sorted(BEST_FIRST.reversed())
        .forEach(file -> output.line(row(file)));
  }

  private static String row(FileReport file) {
    String counts =
        file.error() != null
            ? COUNTS.formatted("", "not read", "", "", "")
            : COUNTS.formatted(
                file.count(Severity.ERROR),
                file.count(Severity.WARNING),
                file.count(Severity.NOTE),
                file.links().size(),
                file.count(LinkStatus.BROKEN));
    return counts + "  " + Words.safe(CheckTextWriter.title(file));
  }
}
