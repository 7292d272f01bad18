package org.steplink.analyser.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.steplink.analyser.impact.Impact;
import org.steplink.analyser.impact.ImpactJson;
import org.steplink.analyser.impact.ImpactReport;
import org.steplink.analyser.impact.ImpactText;
import org.steplink.analyser.impact.Selection;
import org.steplink.analyser.pipeline.ImpactDigest;
import org.steplink.analyser.pipeline.PipelineWriters;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.ReportWriter;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code steplink impact}. */
@Command(name = "impact", description = "List what depends on some instances, before they change.")
final class ImpactCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A STEP file, or a stored model's number, name or path.")
  private String file;

  @Parameters(index = "1..*", paramLabel = "INSTANCE", description = "Instances, as 854 or '#854'.")
  private List<String> instances = new ArrayList<>();

  @Option(
      names = "--datum",
      paramLabel = "LETTER",
      description = "The datum with this letter. Repeatable.")
  private List<String> datums = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Every instance with exactly this name. Repeatable.")
  private List<String> names = new ArrayList<>();

  @Mixin private OutputOptions output;
  @Mixin private InputOptions input;
  @Mixin private StoreOptions store;

  @Override
  public Integer call() {
    Selection selection = Selection.parse(instances, datums, names);
    Map<Format, ReportWriter<ImpactReport>> writers = new EnumMap<>(Format.class);
    writers.put(Format.TEXT, ImpactText::write);
    writers.put(Format.JSON, ImpactJson::write);
    writers.putAll(PipelineWriters.of(ImpactDigest::of, severity -> false));
    output.validate(writers.keySet());
    try (Workspace workspace = open()) {
      output.write(Impact.of(workspace.database(), workspace.scope(), selection), writers);
    }
    return ExitCode.OK;
  }

  private Workspace open() {
    StoreAddress address = store.address();
    boolean stored =
        !(address instanceof StoreAddress.Folder folder) || StoreFolder.exists(folder.path());
    if (store.isGiven() || (stored && !Files.exists(Path.of(file)))) {
      return Workspace.ofStore(address, List.of(file));
    }
    Workspace workspace = Workspace.ofSources(List.of(StepSources.single(file)), input.settings());
    String error = workspace.inputs().get(0).error();
    if (error != null) {
      workspace.close();
      throw new InputException(error);
    }
    return workspace;
  }
}
