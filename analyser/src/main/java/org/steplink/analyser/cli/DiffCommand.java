package org.steplink.analyser.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.diff.DeliveryDiffer;
import org.steplink.analyser.diff.DeliveryReport;
import org.steplink.analyser.diff.DiffReport;
import org.steplink.analyser.diff.Differ;
import org.steplink.analyser.diff.UpwardDiff;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Baseline;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.DeliveryHtml;
import org.steplink.analyser.report.html.DiffHtml;
import org.steplink.analyser.report.json.DeliveryJson;
import org.steplink.analyser.report.json.DiffJson;
import org.steplink.analyser.report.pipeline.DiffDigest;
import org.steplink.analyser.report.pipeline.PipelineWriters;
import org.steplink.analyser.report.text.DeliveryText;
import org.steplink.analyser.report.text.DiffText;
import org.steplink.analyser.report.workbook.DiffWorkbook;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.input.StepSource;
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
      description =
          "A file, folder or archive, or else a stored model: its number, name or name@revision.")
  private String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The revision, named likewise.")
  private String after = "";

  @Option(
      names = {"-v", "--verbose"},
      description = "List every change, each callout's too, and the unchanged subjects.")
  private boolean verbose;

  @Mixin private OutputOptions output;
  @Mixin private NumberingOption numbers;
  @Mixin private FailOnOption failOn;
  @Mixin private BaselineOption baseline;
  @Mixin private InputOptions input;
  @Mixin private ReferenceOptions references;
  @Mixin private StoreOptions store;

  private @Nullable Baseline known;
  private Numbering numbering = Numbering.FRESH;

  @Override
  public Integer call() {
    Set<Format> formats = EnumSet.of(Format.HTML, Format.XLSX);
    formats.addAll(writers().keySet());
    output.validate(formats);
    known = baseline.file().map(Baseline::ofDiff).orElse(null);
    numbering = numbers.read(output, input, store);
    if (!store.holds(before) && !store.holds(after)) {
      return compareFiles(StepSources.expand(List.of(before)), StepSources.expand(List.of(after)));
    } else if (store.holds(before) && store.holds(after)) {
      try (Workspace both = store.open(List.of(before, after))) {
        Surroundings.of(command).progress("Comparing");
        return report(UpwardDiff.extend(Differ.compare(both), both, both, both), both, both);
      }
    }
    // A file is never added to the store, so it gets a throw-away one of its own. It comes first,
    // since it may look for its parts in the store, which only one can have open.
    boolean oldIsStored = store.holds(before);
    try (Workspace file = open(oldIsStored ? after : before);
        Workspace stored = open(oldIsStored ? before : after)) {
      Workspace old = oldIsStored ? stored : file;
      Workspace now = oldIsStored ? file : stored;
      return report(UpwardDiff.extend(Differ.compare(old, now), old, now, stored), old, now);
    }
  }

  private int compareFiles(List<StepSource> olds, List<StepSource> news) {
    boolean deliveries =
        Stream.of(before, after).allMatch(DiffCommand::isFolder)
            || (olds.size() + news.size() > 2
                && isDelivery(before, olds)
                && isDelivery(after, news));
    List<StepSource> sources =
        deliveries
            ? Stream.concat(olds.stream(), news.stream()).toList()
            : List.of(single(before, olds), single(after, news));
    try (Workspace both =
        input.load(sources, references.appliedTo(input.settings(), store), Extent.BUNDLED_RULES)) {
      Surroundings.of(command).progress("Comparing");
      if (deliveries) {
        numbers.refuseBatch(both);
        return report(DeliveryDiffer.compare(both, before, olds.size(), after), both, both);
      }
      List<String> remarks =
          both.inputsAndReferenced().size() > 2
              ? List.of(
                  "The PMI of referenced files is not compared; name the two folders for that.")
              : List.of();
      return report(Differ.compare(both).remarking(remarks), both, both);
    }
  }

  private static boolean isFolder(String name) {
    return Files.isDirectory(Path.of(name));
  }

  private static boolean isDelivery(String name, List<StepSource> sources) {
    return sources.size() > 1 || !sources.get(0).name().equals(name);
  }

  /** What came down a pipe cannot be expanded a second time. */
  private static StepSource single(String name, List<StepSource> sources) {
    return sources.size() == 1 ? sources.get(0) : StepSources.single(name);
  }

  private int report(DeliveryReport found, Workspace old, Workspace now) {
    DeliveryReport report = known == null ? found : found.accepting(known);
    Map<Format, ReportWriter<DeliveryReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, new DeliveryText(verbose));
    writers.put(Format.JSON, new DeliveryJson());
    writers.put(Format.HTML, new DeliveryHtml(new DiffHtml(old, now, numbering)));
    writers.putAll(PipelineWriters.of(DiffDigest::ofDelivery, failOn::fails));
    output.write(report, writers, new DiffWorkbook(old, now, numbering)::content);
    List<String> errors =
        report.files().stream().flatMap(file -> Stream.ofNullable(file.error())).toList();
    errors.forEach(error -> Failures.print(command.commandLine().getErr(), error));
    return errors.isEmpty() ? failOn.exitCode(report.severities()) : ExitCode.BAD_INPUT;
  }

  private int report(DiffReport found, Workspace old, Workspace now) {
    DiffReport report = known == null ? found : found.accepting(known);
    Map<Format, ReportWriter<DiffReport>> writers = writers();
    writers.put(Format.HTML, new DiffHtml(old, now, numbering));
    output.write(report, writers, new DiffWorkbook(old, now, numbering)::content);
    return failOn.exitCode(report.severities());
  }

  private Map<Format, ReportWriter<DiffReport>> writers() {
    Map<Format, ReportWriter<DiffReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, new DiffText(verbose));
    writers.put(Format.JSON, new DiffJson());
    writers.putAll(PipelineWriters.of(DiffDigest::of, failOn::fails));
    return writers;
  }

  // Whole, as an assembly in the store may name any face of the file.
  private Workspace open(String name) {
    return store.holds(name)
        ? store.open(List.of(name))
        : input.load(
            List.of(StepSources.single(name)),
            references.appliedTo(input.settings(), store),
            Extent.WHOLE);
  }
}
