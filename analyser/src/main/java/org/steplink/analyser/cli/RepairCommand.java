package org.steplink.analyser.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.repair.RepairReport;
import org.steplink.analyser.repair.RepairRequest;
import org.steplink.analyser.repair.Repairer;
import org.steplink.analyser.report.Format;
import org.steplink.analyser.report.html.RepairPage;
import org.steplink.analyser.report.json.RepairJson;
import org.steplink.analyser.report.text.RepairText;
import org.steplink.analyser.workspace.ImportSettings;
import org.steplink.analyser.workspace.Workspace;
import org.steplink.importer.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code steplink repair}. */
@Command(
    name = "repair",
    description =
        "Propose geometry for damaged links, and write a file in which the sure ones are mended.")
final class RepairCommand implements Callable<Integer> {
  private static final Pattern CHOICE =
      Pattern.compile("#?(\\d{1,18})(?:=(#?\\d{1,18}(?:,#?\\d{1,18})*+))?");

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The file to repair. It is never changed.")
  private String file = "";

  @Option(
      names = "--write",
      paramLabel = "NEW",
      description = "Write the repaired file. Without this, only the plan is printed.")
  private @Nullable String target;

  @Option(
      names = "--from",
      paramLabel = "OLD",
      description = "An earlier revision: a file, or else a stored model.")
  private @Nullable String earlier;

  @Option(
      names = "--accept",
      paramLabel = "ID[=FACE,...]",
      description =
          "Also mend this subject: with its best suggestion, or with these faces. Repeatable.")
  private List<String> choices = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "List every suggestion with all its evidence.")
  private boolean verbose;

  @Mixin private OutputOptions output;
  @Mixin private RuleOptions rules;
  @Mixin private InputOptions input;
  @Mixin private StoreOptions store;

  @Override
  public Integer call() {
    output.validate(EnumSet.of(Format.TEXT, Format.JSON, Format.HTML));
    String name = target;
    if (name != null) {
      output.validateBeside(name);
    }
    ImportSettings settings = input.settings();
    for (Path schema : rules.config().schemas()) {
      settings = settings.withSchema(schema);
    }
    Repairer repairer =
        new Repairer(
            new Checker(rules.catalogue(), rules.selection()),
            settings,
            new LoadProgress(Surroundings.of(command)));
    rules.mentionConfig(command.commandLine().getErr());
    RepairReport report = repairer.repair(request());
    if (name != null && !report.refusesAChoice()) {
      OutputOptions.save(command, name, report.file().bytesFor(name));
      report = report.saved(name);
    }
    output.write(
        report,
        Map.of(
            Format.TEXT,
            new RepairText(verbose),
            Format.JSON,
            new RepairJson(),
            Format.HTML,
            new RepairPage(commandLine())));
    return report.brokenOnDisk() > 0 || report.refusesAChoice() ? ExitCode.FINDINGS : ExitCode.OK;
  }

  private RepairRequest request() {
    RepairRequest request = RepairRequest.of(file);
    for (String choice : choices) {
      Matcher parts = CHOICE.matcher(choice.replace(" ", ""));
      if (!parts.matches()) {
        throw new InputException(
            "--accept "
                + choice
                + ": expected a subject's number, as in 936, or with its faces, as in 936=346,347");
      }
      long subject = Long.parseLong(parts.group(1));
      if (request.choices().containsKey(subject)) {
        throw new InputException(
            "--accept names #" + subject + " twice; list all its faces in one");
      }
      request =
          request.accepting(
              subject,
              parts.group(2) == null
                  ? List.of()
                  : Stream.of(parts.group(2).replace("#", "").split(",", -1))
                      .map(Long::valueOf)
                      .toList());
    }
    if (earlier == null || !store.holds(earlier)) {
      return earlier == null ? request : request.from(earlier);
    }
    try (Workspace stored = store.open(List.of(earlier))) {
      if (stored.scope().models().size() != 1) {
        throw new InputException(earlier + ": names several stored models; give one by its number");
      }
      return request.from(stored.graph(stored.scope().models().get(0)));
    }
  }

  /** The arguments that give this plan again, but for where it is written. */
  private List<String> commandLine() {
    List<String> arguments = new ArrayList<>(List.of(file));
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      if (!Set.of("--write", "--output", "--format", "--verbose").contains(option.longestName())) {
        option
            .originalStringValues()
            .forEach(value -> arguments.addAll(List.of(option.longestName(), value)));
      }
    }
    return arguments;
  }
}
