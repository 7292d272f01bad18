package org.steplink.analyser.cli;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.Change;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Baseline;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.DiffHtml;
import org.steplink.analyser.report.json.DiffJson;
import org.steplink.analyser.report.pipeline.DiffDigest;
import org.steplink.analyser.report.pipeline.PipelineWriters;
import org.steplink.analyser.report.text.DiffText;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.input.StepSources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink diff}. */
@Command(
    name = "diff",
    description = "Report what a revision did to each dimension, tolerance, datum and annotation.")
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A file, or else a stored model: its number, name or name@revision.")
  private String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The revision, named likewise.")
  private String after = "";

  @Option(
      names = {"-v", "--verbose"},
      description = "List every change, each callout's too, and the unchanged subjects.")
  private boolean verbose;

  @Mixin private OutputOptions output;
  @Mixin private FailOnOption failOn;
  @Mixin private BaselineOption baseline;
  @Mixin private InputOptions input;
  @Mixin private StoreOptions store;

  private @Nullable Baseline known;

  @Override
  public Integer call() {
    Set<Format> formats = EnumSet.of(Format.HTML);
    formats.addAll(writers().keySet());
    output.validate(formats);
    known = baseline.file().map(Baseline::ofDiff).orElse(null);
    if (store.holds(before) == store.holds(after)) {
      try (Workspace both = open(List.of(before, after))) {
        Surroundings.of(command).progress("Comparing");
        return report(Differ.compare(both), new DiffHtml(both, both, Numbering.FRESH));
      }
    }
    // A file is never added to the store, so it gets a throw-away one of its own.
    try (Workspace old = open(List.of(before));
        Workspace now = open(List.of(after))) {
      return report(Differ.compare(old, now), new DiffHtml(old, now, Numbering.FRESH));
    }
  }

  private int report(DiffReport found, DiffHtml page) {
    DiffReport report = known == null ? found : found.accepting(known);
    Map<Format, ReportWriter<DiffReport>> writers = writers();
    writers.put(Format.HTML, page);
    output.write(report, writers);
    return failOn.exitCode(
        report.changes().stream().filter(change -> !change.accepted()).map(Change::severity));
  }

  private Map<Format, ReportWriter<DiffReport>> writers() {
    Map<Format, ReportWriter<DiffReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, new DiffText(verbose));
    writers.put(Format.JSON, new DiffJson());
    writers.putAll(PipelineWriters.of(DiffDigest::of, failOn::fails));
    return writers;
  }

  private Workspace open(List<String> names) {
    return store.holds(names.get(0))
        ? store.open(names)
        : input.load(
            names.stream().map(StepSources::single).toList(),
            input.settings(),
            Extent.BUNDLED_RULES);
  }
}
