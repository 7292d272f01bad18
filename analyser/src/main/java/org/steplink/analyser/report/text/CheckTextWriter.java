package org.steplink.analyser.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.Style;
import org.steplink.analyser.wording.Words;
import org.steplink.importer.store.StoredModel;
import org.steplink.queries.rules.Severity;

/**
 * A check's report for a terminal: for each file what is wrong, then the counts, then the verdict.
 * A batch ends with a table of its files.
 *
 * @param verbose whether nothing is folded, and every subject is listed
 * @param errorsApart whether the caller prints errors beside standard output, so that they need no
 *     repeating there
 */
public record CheckTextWriter(boolean verbose, boolean errorsApart)
    implements ReportWriter<CheckReport> {
  public CheckTextWriter(boolean verbose) {
    this(verbose, false);
  }

  @Override
  public void write(CheckReport report, Output output) {
    report.configRemark().ifPresent(remark -> output.line(Words.safe(remark)));
    List<FileReport> files = report.files();
    for (int i = 0; i < files.size(); i++) {
      if (i > 0) {
        output.line("");
      }
      file(files.get(i), report, output);
    }
    if (files.size() > 1) {
      output.line("");
      new BatchTable(files, output).write();
      output.line(output.style().strong(batchSummary(files)));
    }
    report.ruleFaults().stream()
        .map(fault -> tellsErrors(output) ? fault.message() : "some rules; see the errors below")
        .distinct()
        .forEach(
            why -> output.line(output.style().severity(Severity.ERROR, "Not checked: " + why)));
  }

  private boolean tellsErrors(Output output) {
    return output.file() || !errorsApart;
  }

  private void file(FileReport file, CheckReport report, Output output) {
    Style style = output.style();
    StoredModel model = file.model();
    output.line(style.strong(title(file)));
    if (model == null) {
      ("Not read: " + (tellsErrors(output) ? file.error() : "see the error below"))
          .lines()
          .forEach(line -> output.line(style.severity(Severity.ERROR, line)));
      return;
    }
    output.line(style.faint(origin(model)));
    model.warnings().forEach(warning -> output.line(Words.safe("While reading: " + warning)));
    new FindingText(file, output, verbose).write();
    output.line("");
    if (!file.links().isEmpty()) {
      new LinkTable(file, output).write(verbose);
      output.line("");
    }
    output.line(
        style.faint(
            "%s applied; %d had nothing to examine."
                .formatted(
                    Words.count(file.applied().size(), "rule"),
                    report.rules().size() - file.applied().size())));
    output.line(verdict(file, style));
  }

  static String title(FileReport file) {
    StoredModel model = file.model();
    return model == null || model.revision().isEmpty() ? file.path() : model.title();
  }

  private static String origin(StoredModel model) {
    String schema = model.schema().replaceFirst("\\s*\\{.*", "");
    return Words.count(model.instances(), "instance")
        + (schema.isEmpty() ? "" : " of " + schema)
        + (model.exporter().isEmpty() ? "" : ", from " + model.exporter());
  }

  private static String verdict(FileReport file, Style style) {
    String text = file.summary();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      if (file.count(severity) > 0) {
        return style.severity(severity, text);
      }
    }
    boolean sound = file.count(LinkStatus.LINKED) > 0 && file.count(LinkStatus.BROKEN) == 0;
    return sound ? style.good(text) : style.strong(text);
  }

  /** How many files of a batch came out which way. */
  public static String batchSummary(List<FileReport> files) {
    Predicate<FileReport> unread = file -> file.error() != null;
    Predicate<FileReport> broken = file -> file.count(LinkStatus.BROKEN) > 0;
    Predicate<FileReport> faulty = broken.negate().and(file -> file.count(Severity.ERROR) > 0);
    Predicate<FileReport> warned =
        broken.or(faulty).negate().and(file -> file.count(Severity.WARNING) > 0);
    Predicate<FileReport> troubled = unread.or(broken).or(faulty).or(warned);
    Predicate<FileReport> empty = file -> file.count(LinkStatus.UNLINKED) == file.links().size();
    List<String> parts = new ArrayList<>();
    addCount(parts, files, broken, "with broken links");
    addCount(parts, files, faulty, "with other errors");
    addCount(parts, files, warned, "with warnings");
    addCount(parts, files, unread, "not read");
    addCount(parts, files, troubled.negate().and(empty.negate()), "with no broken link");
    addCount(parts, files, troubled.negate().and(empty), "with no link to check");
    return Words.count(files.size(), "file") + ": " + String.join(", ", parts) + ".";
  }

  private static void addCount(
      List<String> parts, List<FileReport> files, Predicate<FileReport> test, String words) {
    long count = files.stream().filter(test).count();
    if (count > 0) {
      parts.add(count + " " + words);
    }
  }
}
