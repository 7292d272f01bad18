package org.steplink.analyser.report.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.steplink.analyser.report.Csv;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.queries.rules.Severity;

/** The writers of the pipeline formats, for any report that has a digest. */
public final class PipelineWriters {
  private PipelineWriters() {}

  /**
   * SARIF, JUnit XML, Markdown and CSV.
   *
   * @param fails which severities JUnit XML counts as failures
   */
  public static <R> Map<Format, ReportWriter<R>> of(
      Function<R, Digest> digest, Predicate<Severity> fails) {
    return Map.of(
        Format.SARIF, through(digest, new Sarif()),
        Format.JUNIT, through(digest, new JunitXml(fails)),
        Format.MARKDOWN, through(digest, new Markdown()),
        Format.CSV, through(digest, PipelineWriters::csv));
  }

  private static <R> ReportWriter<R> through(
      Function<R, Digest> digest, ReportWriter<Digest> writer) {
    return (report, output) -> writer.write(digest.apply(report), output);
  }

  private static void csv(Digest digest, Output output) throws IOException {
    Digest.Config config = digest.config();
    List<String> columns = new ArrayList<>(digest.columns());
    columns.add("revision");
    boolean configurable = digest.command().equals("check");
    if (configurable) {
      columns.add("config");
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Digest.Section section : digest.sections()) {
      for (List<Object> cells : section.rows()) {
        List<Object> row = new ArrayList<>(cells);
        row.add(section.revision());
        if (configurable) {
          row.add(config == null ? "" : config.path());
        }
        rows.add(row);
      }
    }
    Csv.write(output, columns, rows);
  }
}
