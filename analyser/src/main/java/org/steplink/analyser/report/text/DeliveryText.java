package org.steplink.analyser.report.text;

import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DeliveryReport.FilePair;
import org.steplink.analyser.diff.DeliveryReport.Outcome;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.input.WrittenPath;
import org.steplink.queries.rules.Severity;

/**
 * A diff of two deliveries for a terminal: a line for each file, then the diff of each that
 * changed.
 *
 * @param verbose whether files that did not change are listed too
 */
public record DeliveryText(boolean verbose) implements ReportWriter<DeliveryReport> {
  private static final String COLUMNS = "%-10s%7s%10s%7s  ";
  private static final int MOST_QUIET_FILES = 20;

  @Override
  public void write(DeliveryReport report, Output output) {
    Style style = output.style();
    output.line(style.strong(report.before() + " → " + report.after()));
    output.line(style.strong(report.summary()));
    output.line("");
    output.line(style.faint(COLUMNS.formatted("", "errors", "warnings", "notes") + "part, file"));
    long quiet = report.files().stream().filter(DeliveryText::isQuiet).count();
    boolean folded = !verbose && quiet > MOST_QUIET_FILES;
    report.files().stream()
        .filter(file -> !folded || !isQuiet(file))
        .forEach(file -> output.line(Words.safe(row(file))));
    if (folded) {
      output.line(Words.count(quiet, "file") + " did not change; --verbose lists them.");
    }
    for (FilePair file : report.files()) {
      DiffReport diff = file.diff();
      if (diff != null && (verbose || !isQuiet(file))) {
        output.line("");
        new DiffText(verbose).write(diff, output);
      }
    }
  }

  private static boolean isQuiet(FilePair file) {
    return file.outcome() == Outcome.UNCHANGED || file.outcome() == Outcome.IDENTICAL;
  }

  private static String row(FilePair file) {
    String old = file.before();
    boolean renamed = old != null && !WrittenPath.key(old).equals(WrittenPath.key(file.path()));
    return COLUMNS.formatted(
            file.outcome().label(),
            file.count(Severity.ERROR),
            file.count(Severity.WARNING),
            file.count(Severity.NOTE))
        + (file.product().isEmpty() ? "" : file.product() + ", ")
        + file.path()
        + (renamed ? " (was " + old + ")" : "");
  }
}
