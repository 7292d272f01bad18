package org.steplink.analyser.cli;

import java.util.ArrayList;
import java.util.List;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.Input;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.StoredModel;
import picocli.CommandLine.Option;

/** {@code --numbers-from}: the revisions whose characteristic numbers are kept. */
final class NumberingOption {
  @Option(
      names = "--numbers-from",
      paramLabel = "OLD",
      description =
          "Keep the characteristics' numbers of this earlier revision, in html and xlsx. Repeat it for each revision since the first, oldest first.")
  private List<String> revisions = new ArrayList<>();

  /** Reads the revisions. Call it before opening the run's workspace, as they may share a store. */
  Numbering read(OutputOptions output, InputOptions input, StoreOptions store) {
    if (!revisions.isEmpty() && !output.wants(Format.HTML) && !output.wants(Format.XLSX)) {
      throw new InputException(
          "--numbers-from is for the page and the workbook; add -o FILE.html or -o FILE.xlsx");
    }
    Numbering numbering = Numbering.FRESH;
    for (String name : revisions) {
      if (Format.ofFile(name).isPresent()) {
        throw new InputException(
            name + ": --numbers-from takes the earlier STEP file, not a report on it");
      }
      try (Workspace workspace =
          store.holds(name)
              ? store.open(List.of(name))
              : input.load(
                  List.of(StepSources.single(name)), input.settings(), Extent.BUNDLED_RULES)) {
        Input earlier = workspace.inputs().get(0);
        StoredModel model = earlier.model();
        if (model == null) {
          throw new InputException(String.valueOf(earlier.error()));
        }
        numbering = new Numbering(numbering.plan(workspace, model));
      }
    }
    return numbering;
  }

  /** One line of revisions numbers one model. */
  void refuseBatch(Workspace workspace) {
    if (!revisions.isEmpty() && workspace.inputs().size() > 1) {
      throw new InputException(
          "--numbers-from numbers one file, but %d were given"
              .formatted(workspace.inputs().size()));
    }
  }
}
