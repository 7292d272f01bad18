package org.steplink.analyser.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.steplink.analyser.console.ProgressLine;
import org.steplink.analyser.console.StandardOutput;
import org.steplink.analyser.report.Version;
import org.steplink.importer.DiskFault;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code steplink} command. */
@Command(
    name = "steplink",
    description = "Finds broken dimension-to-geometry links in STEP (ISO 10303) files.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    versionProvider = Steplink.VersionLine.class)
public final class Steplink {
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          DiffCommand.class,
          ImpactCommand.class,
          RepairCommand.class,
          ImportCommand.class,
          ModelsCommand.class,
          RemoveCommand.class,
          QueryCommand.class,
          ServeCommand.class,
          DaemonCommand.class,
          RulesCommand.class,
          ExplainCommand.class,
          CommandLine.HelpCommand.class);

  private static final Set<String> STARTING_NEO4J =
      Set.of("check", "diff", "impact", "repair", "import");

  final Surroundings surroundings;

  private Steplink(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  public static void main(String[] arguments) {
    if (arguments.length > 1 && STARTING_NEO4J.contains(arguments[0])) {
      // The second core is idle while the command line is read.
      ThrowAwayStore.expect();
    }
    ProgressLine progress = ProgressLine.ofLongRun();
    PrintWriter out = utf8(progress.givingWayTo(System.out));
    PrintWriter err = utf8(progress.givingWayTo(System.err));
    DiskFault.whenAnnounced(fault -> Failures.endAtOnce(fault, err));
    int code = run(new OwnProcess(progress::show), out, err, arguments);
    System.exit(StandardOutput.wasCutShort() ? ExitCode.FAULT : code);
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(OwnProcess.WITHOUT_PROGRESS, out, err, arguments);
  }

  static int run(Surroundings surroundings, PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        commandLine(surroundings, commandsFor(arguments)).setOut(out).setErr(err);
    try {
      if (arguments.length == 0) {
        commandLine.usage(err);
        return ExitCode.BAD_INPUT;
      }
      return commandLine.execute(arguments);
    } catch (VirtualMachineError | LinkageError fault) {
      return Failures.report(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine(Surroundings surroundings) {
    return commandLine(surroundings, COMMANDS);
  }

  // Picocli reads each command's options by reflection, which is most of a quick command's time.
  private static List<Class<?>> commandsFor(String... arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    for (Class<?> command : COMMANDS) {
      Command named = command.getAnnotation(Command.class);
      if (named.name().equals(first) && !named.helpCommand()) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static CommandLine commandLine(Surroundings surroundings, List<Class<?>> commands) {
    CommandLine steplink = new CommandLine(new Steplink(surroundings));
    commands.forEach(steplink::addSubcommand);
    Examples.addTo(steplink);
    return steplink
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((fault, arguments) -> Failures.usage(fault))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> Failures.report(fault, command.getErr()));
  }

  // The platform's default would turn every GD&T symbol into '?' where no locale is set.
  static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"steplink " + Version.number()};
    }
  }
}
