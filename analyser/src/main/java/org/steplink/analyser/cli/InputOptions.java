package org.steplink.analyser.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.workspace.Extent;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.schema.Dictionaries;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a command reads STEP files. */
final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text outside ASCII, such as GBK (default: detected).")
  private @Nullable String encoding;

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "An EXPRESS file that declares further entities. Repeatable.")
  private List<Path> schemas = new ArrayList<>();

  /** Loads files into a throw-away store. */
  Workspace load(List<StepSource> sources, ImportSettings settings, Extent extent) {
    return Workspace.ofSources(
        sources, settings, extent, new LoadProgress(Surroundings.of(command)));
  }

  ImportSettings settings() {
    ReadOptions options =
        encoding == null ? ReadOptions.DEFAULTS : ReadOptions.withEncoding(encoding);
    ImportSettings settings =
        new ImportSettings(options, Dictionaries.bundled())
            .loadingInto(Surroundings.of(command)::temporaryStore);
    for (Path schema : schemas) {
      settings = settings.withSchema(schema);
    }
    return settings;
  }
}
