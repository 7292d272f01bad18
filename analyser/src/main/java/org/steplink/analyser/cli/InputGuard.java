package org.steplink.analyser.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.steplink.analyser.console.WholeFile;
import org.steplink.importer.InputException;
import org.steplink.importer.input.StepSources;
import org.steplink.importer.store.folder.StoreFolder;
import org.steplink.queries.Scripts;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps a command from writing over anything that it reads, by whatever name or link. It finds the
 * inputs by the labels of the command's parameters, so a new option is protected from the start.
 */
final class InputGuard {
  private static final Set<String> PATH_LABELS = Set.of("PATH", "FILE", "OLD", "NEW");
  private static final Set<String> OUTPUTS = Set.of("--output", "--write");
  private static final String BASELINE = "--baseline";
  private static final Pattern STEP_NAME = Pattern.compile("(?is).*\\.(stp|step|p21|stpz)");
  private static final Pattern STEP_TEXT = Pattern.compile("(?is).{0,3}\\s*ISO-10303-21\\s*;.*");
  private static final int SNIFFED_BYTES = 64;

  private final CommandSpec command;

  InputGuard(CommandSpec command) {
    this.command = command;
  }

  /** Refuses a file to be written if it is one of the command's inputs, or part of a store. */
  void protectInputsFrom(String target) {
    protect(target, true);
  }

  /**
   * The same for a report, which replaces no STEP file at all.
   *
   * @param json whether it is a JSON report, which may bring its own baseline up to date
   */
  void protectFromReport(String target, boolean json) {
    protect(target, !json);
    if (isStepFile(Path.of(target))) {
      throw new InputException(target + ": a report would overwrite a STEP file");
    }
  }

  /** Whether two names lead to one regular file, or will once it is written. */
  static boolean isSameFile(Path first, Path second) {
    try {
      return Files.exists(first)
          ? Files.isRegularFile(first) && Files.isSameFile(first, second)
          : place(first).equals(place(second));
    } catch (IOException absent) {
      return false;
    }
  }

  private static Path place(Path file) throws IOException {
    Path destination = WholeFile.destination(file);
    return destination.resolveSibling(".").toRealPath().resolve(destination.getFileName());
  }

  private void protect(String target, boolean baselineToo) {
    Path file = Path.of(target);
    if (!Files.isRegularFile(file)) {
      return;
    }
    if (StoreFolder.owns(file)) {
      throw new InputException(target + ": is part of a store; write to another file");
    }
    for (Path input : inputs(baselineToo)) {
      if (isSameFile(file, input)) {
        throw new InputException(
            "%s: would overwrite %s; write to another file"
                .formatted(target, input.equals(file) ? "an input" : "the input " + input));
      }
    }
  }

  private List<Path> inputs(boolean baselineToo) {
    List<Path> inputs = new ArrayList<>();
    for (ArgSpec argument : command.args()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      if (PATH_LABELS.contains(argument.paramLabel())
          && !OUTPUTS.contains(name)
          && (baselineToo || !name.equals(BASELINE))) {
        values(argument).forEach(value -> inputs.addAll(StepSources.filesBehind(value)));
      }
    }
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof RuleOptions rules) {
        rules.configFile().ifPresent(inputs::add);
        inputs.addAll(rules.config().schemas());
        rules.folders().forEach(folder -> inputs.addAll(Scripts.filesIn(folder)));
      }
    }
    return inputs;
  }

  private static List<String> values(ArgSpec argument) {
    Object value = argument.getValue();
    if (value instanceof Collection<?> several) {
      return several.stream().map(String::valueOf).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }

  private static boolean isStepFile(Path file) {
    try {
      if (STEP_NAME.matcher(file.toString()).matches()
          || STEP_NAME.matcher(WholeFile.destination(file).toString()).matches()) {
        return true;
      }
      if (!Files.isRegularFile(file)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(file)) {
        return STEP_TEXT.matcher(new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1)).matches();
      }
    } catch (IOException unreadable) {
      return false;
    }
  }
}
