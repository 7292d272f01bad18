package org.steplink.analyser.cli;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.report.store.ImportSummary;
import org.steplink.analyser.workspace.BatchImport;
import org.steplink.analyser.workspace.FileOutcome;
import org.steplink.importer.store.StoreAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink import}. */
@Command(name = "import", description = "Import STEP files into the store or a Neo4j server.")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, archives, or patterns such as 'parts/**/*.stp'.")
  private List<String> paths;

  @Option(
      names = "--revision",
      paramLabel = "LABEL",
      description = "Keep the files under this label, beside their other versions.")
  private String revision = "";

  @Mixin private StoreOptions store;
  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    Map<Format, ReportWriter<ImportSummary>> writers =
        Map.of(Format.TEXT, ImportSummary::writeText, Format.JSON, ImportSummary::writeJson);
    output.validate(writers.keySet());
    StoreAddress address = store.address();
    long start = System.nanoTime();
    List<FileOutcome> outcomes;
    try (ImportProgress progress = ImportProgress.on(command.commandLine().getErr())) {
      outcomes = BatchImport.run(address, paths, input.settings(), revision, progress);
    }
    ImportSummary summary =
        new ImportSummary(address, outcomes, Duration.ofNanos(System.nanoTime() - start));
    output.write(summary, writers);
    return summary.failures().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
  }
}
