package org.steplink.analyser.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes the archive's man page and shell completion from the commands themselves. */
public final class ShellFiles {
  private static final String EXIT_STATUS =
      """
      .SH EXIT STATUS
      .TP
      0
      Nothing at or above \\-\\-fail\\-on.
      .TP
      1
      Findings.
      .TP
      2
      Bad usage, or an input that cannot be read.
      .TP
      3
      A database or internal fault.
      """;

  private ShellFiles() {}

  /** Takes the {@code share} folder to write into. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    CommandLine steplink = Steplink.commandLine(OwnProcess.WITHOUT_PROGRESS);
    Path manual = Files.createDirectories(share.resolve("man/man1"));
    Files.writeString(manual.resolve("steplink.1"), manPage(steplink));
    Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
    Files.writeString(completions.resolve("steplink"), AutoComplete.bash("steplink", steplink));
  }

  // Picocli's own generator writes AsciiDoc, which would bring a Ruby runtime into the build.
  private static String manPage(CommandLine steplink) {
    StringBuilder page = new StringBuilder(".TH STEPLINK 1\n.SH NAME\nsteplink \\- ");
    page.append(roff(steplink.getCommandSpec().usageMessage().description()))
        .append("\n.SH SYNOPSIS\n.B steplink\n.I command\n[options] [arguments]\n.SH COMMANDS\n");
    for (CommandLine command : steplink.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      page.append(".SS ").append(spec.name()).append('\n');
      page.append(roff(spec.usageMessage().description())).append('\n');
      for (PositionalParamSpec parameter : spec.positionalParameters()) {
        entry(page, parameter.paramLabel(), parameter);
      }
      for (OptionSpec option : spec.options()) {
        if (!option.usageHelp() && !option.versionHelp() && !option.hidden()) {
          String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
          entry(page, String.join(", ", option.names()) + value, option);
        }
      }
    }
    return page + EXIT_STATUS;
  }

  private static void entry(StringBuilder page, String heading, ArgSpec argument) {
    page.append(".TP\n\\fB").append(roff(heading)).append("\\fR\n");
    page.append(roff(argument.description())).append('\n');
  }

  private static String roff(String... lines) {
    return Arrays.stream(lines)
        .map(line -> line.replace("\\", "\\e").replace("-", "\\-").replace("%n", " "))
        .collect(Collectors.joining(" ", "\\&", ""));
  }
}
