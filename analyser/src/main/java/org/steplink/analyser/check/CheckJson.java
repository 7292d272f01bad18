package org.steplink.analyser.check;

import java.io.IOException;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.json.CheckJsonWriter;
import org.steplink.importer.PublicApi;

/** The library's writer of a check's report as JSON. */
@PublicApi
public final class CheckJson implements ReportWriter<CheckReport> {
  @Override
  public void write(CheckReport report, Output output) throws IOException {
    new CheckJsonWriter().write(report, output);
  }
}
