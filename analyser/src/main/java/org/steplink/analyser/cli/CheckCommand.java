package org.steplink.analyser.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.CheckReport.RuleFault;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.check.FileReport;
import org.steplink.analyser.check.Finding;
import org.steplink.analyser.inspection.Numbering;
import org.steplink.analyser.report.Baseline;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.html.CheckPage;
import org.steplink.analyser.report.json.CheckJsonWriter;
import org.steplink.analyser.report.pipeline.CheckDigest;
import org.steplink.analyser.report.pipeline.PipelineWriters;
import org.steplink.analyser.report.text.CheckTextWriter;
import org.steplink.analyser.report.workbook.CheckWorkbook;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.StoreAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink check}. */
@Command(name = "check", description = "Report broken links and violated rules.")
final class CheckCommand implements Callable<Integer> {
  private static final Pattern PATTERN = Pattern.compile("[*?\\[{]");

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PATH",
      description = "Files, folders, patterns or archives. With none: the stored models.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "Check only this stored model: its number, name or path. Repeatable.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "List every finding and every subject in the text report.")
  private boolean verbose;

  @Mixin private OutputOptions output;
  @Mixin private NumberingOption numbers;
  @Mixin private FailOnOption failOn;
  @Mixin private BaselineOption baseline;
  @Mixin private RuleOptions rules;
  @Mixin private InputOptions input;
  @Mixin private ReferenceOptions references;
  @Mixin private StoreOptions store;

  @Override
  public Integer call() {
    output.validate(EnumSet.allOf(Format.class));
    Optional<Baseline> known = baseline.file().map(Baseline::ofCheck);
    boolean fingerprints =
        known.isPresent() || output.wants(Format.JSON) || output.wants(Format.SARIF);
    boolean stored = readsStore();
    Checker checker = rules.checker(stored && store.address() instanceof StoreAddress.Server);
    Numbering numbering = numbers.read(output, input, store);
    try (Workspace workspace =
        stored ? store.open(paths.isEmpty() ? models : paths) : load(checker.extent())) {
      numbers.refuseBatch(workspace);
      Surroundings.of(command).progress("Checking");
      CheckReport found =
          checker
              .check(workspace, fingerprints)
              .withConfig(rules.configFile().map(Path::toString).orElse(null));
      CheckReport report = known.map(found::accepting).orElse(found);
      output.write(
          report, writers(workspace, numbering), new CheckWorkbook(workspace, numbering)::content);
      return conclude(report);
    }
  }

  private Map<Format, ReportWriter<CheckReport>> writers(Workspace workspace, Numbering numbering) {
    Map<Format, ReportWriter<CheckReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, new CheckTextWriter(verbose, true));
    writers.put(Format.JSON, new CheckJsonWriter());
    writers.put(Format.HTML, new CheckPage(workspace, numbering));
    writers.putAll(PipelineWriters.of(CheckDigest::of, failOn::fails));
    return writers;
  }

  private boolean readsStore() {
    if (!paths.isEmpty() && !models.isEmpty()) {
      throw new InputException("give files or --model, not both");
    }
    return paths.stream().allMatch(path -> !PATTERN.matcher(path).find() && store.holds(path));
  }

  private Workspace load(Extent extent) {
    ImportSettings settings = references.appliedTo(input.settings(), store);
    for (Path schema : rules.config().schemas()) {
      settings = settings.withSchema(schema);
    }
    return input.load(StepSources.expand(paths), settings, extent);
  }

  private int conclude(CheckReport report) {
    PrintWriter err = command.commandLine().getErr();
    int code = failOn.exitCode(report.findings().map(Finding::severity));
    for (FileReport file : report.files()) {
      if (file.error() != null) {
        Failures.print(err, file.error());
        code = ExitCode.BAD_INPUT;
      }
    }
    for (RuleFault fault : report.ruleFaults()) {
      Failures.print(err, fault.message());
      code = Math.max(code, fault.users() ? ExitCode.BAD_INPUT : ExitCode.FAULT);
    }
    return code;
  }
}
