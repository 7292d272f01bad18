package org.steplink.analyser.check;

import java.util.List;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.text.CheckTextWriter;
import org.steplink.importer.PublicApi;

/**
 * The library's writer of a check's report as text.
 *
 * @param verbose whether nothing is folded, and every subject is listed
 */
@PublicApi
public record CheckText(boolean verbose) implements ReportWriter<CheckReport> {
  @Override
  public void write(CheckReport report, Output output) {
    new CheckTextWriter(verbose).write(report, output);
  }

  /** How many files of a batch came out which way. */
  public static String batchSummary(List<FileReport> files) {
    return CheckTextWriter.batchSummary(files);
  }
}
