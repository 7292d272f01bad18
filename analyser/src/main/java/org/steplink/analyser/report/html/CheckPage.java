package org.steplink.analyser.report.html;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Output;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.wording.Words;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.store.StoredModel;

/** A check's report as a page. It draws each part from the workspace's models. */
public final class CheckPage implements ReportWriter<CheckReport> {
  private static final Budget USUAL = new Budget(8_000_000, 400_000, 20_000_000);

  private final Workspace workspace;
  private final Numbering numbering;
  private final Budget budget;

  /**
   * Where a batch's page stops growing. The worst files come first, and so are left out last.
   *
   * @param bytesWithPictures the size from which further files get no picture
   * @param instancesDrawn the same in instances, which bounds the time
   * @param bytes the size from which further files get only their row in the overview
   */
  record Budget(long bytesWithPictures, long instancesDrawn, long bytes) {}

  public CheckPage(Workspace workspace) {
    this(workspace, Numbering.FRESH);
  }

  public CheckPage(Workspace workspace, Numbering numbering) {
    this(workspace, numbering, USUAL);
  }

  CheckPage(Workspace workspace, Numbering numbering, Budget budget) {
    this.numbering = numbering;
    this.workspace = workspace;
    this.budget = budget;
  }

  @Override
  public void write(CheckReport report, Output output) {
    List<FileReport> files = report.files();
    List<String> remarks =
        Stream.concat(
                report.configRemark().stream(),
                report.ruleFaults().stream().map(fault -> "Not checked: " + fault.message()))
            .toList();
    List<Integer> order =
        IntStream.range(0, files.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> FileSection.toneOf(files.get(i)))
                    .thenComparing(
                        i -> -files.get(i).withCalloutsFolded().count(LinkStatus.BROKEN)))
            .toList();
    boolean alone = files.size() == 1 && files.get(0).model() != null;
    Map<Integer, String> sections = sections(files, order, alone, remarks);
    Html body = new Html();
    if (!alone) {
      Overview.write(body, files, order, sections.keySet(), remarks);
    }
    sections.values().forEach(body::trusted);
    String title =
        alone ? Summary.shortName(files.get(0).path()) : Words.count(files.size(), "file");
    Page.write("check", title, body, output);
  }

  private Map<Integer, String> sections(
      List<FileReport> files, List<Integer> order, boolean alone, List<String> remarks) {
    Map<Integer, String> sections = new LinkedHashMap<>();
    if (workspace.scope().models().isEmpty()) {
      return sections;
    }
    long bytes = 0;
    long drawn = 0;
    for (int place : order) {
      FileReport file = files.get(place);
      StoredModel model = file.model();
      if (model != null && bytes < budget.bytes()) {
        Html html = new Html();
        html.open(
            "section", "class", alone ? "report" : "report paged", "id", Overview.anchor(place));
        if (!alone) {
          html.element("a", "back", "← All files", "href", "#files");
        }
        boolean picture = bytes < budget.bytesWithPictures() && drawn < budget.instancesDrawn();
        new FileSection(workspace, file, model, alone ? remarks : List.of())
            .write(html, numbering, picture);
        html.trusted("</section>\n");
        String section = html.toString();
        sections.put(place, section);
        bytes += section.length();
        drawn += model.instances();
      }
    }
    return sections;
  }
}
