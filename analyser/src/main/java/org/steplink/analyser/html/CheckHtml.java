package org.steplink.analyser.html;

import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.CheckPage;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.PublicApi;

/** The library's writer of a check's report as a page. */
@PublicApi
public final class CheckHtml implements ReportWriter<CheckReport> {
  private final CheckPage page;

  public CheckHtml(Workspace workspace) {
    page = new CheckPage(workspace);
  }

  @Override
  public void write(CheckReport report, Output output) {
    page.write(report, output);
  }
}
