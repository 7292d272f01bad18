package org.steplink.analyser.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.ProjectFiles;

/** Runs the tutorial's commands in order, and looks for what it says that they print. */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|text)\\n(.*?)```");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+\\.(stp|html|xlsx)");
  private static final String LEFT_OUT = "…";

  @TempDir private Path folder;

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void printsWhatThePageShows() throws Exception {
    String page = Files.readString(ProjectFiles.root().resolve("docs/tutorial.md"));
    try (Stream<Path> samples = Files.list(ProjectFiles.testData("bracket.stp").getParent())) {
      for (Path sample : samples.filter(Files::isRegularFile).toList()) {
        Files.copy(sample, folder.resolve(sample.getFileName()));
      }
    }
    List<String> commands = new ArrayList<>();
    StringBuilder printed = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      List<String> lines = block.group(2).lines().map(String::strip).toList();
      if (block.group(1).equals("text")) {
        assertThat(printed)
            .containsSubsequence(
                lines.stream().filter(line -> !line.isEmpty() && !line.equals(LEFT_OUT)).toList());
        continue;
      }
      printed.setLength(0);
      for (String line : lines.stream().filter(each -> each.startsWith("steplink ")).toList()) {
        List<String> arguments = Manual.arguments(line);
        commands.add(arguments.get(0));
        printed.append(arguments.get(0).equals("serve") ? serve(arguments) : run(arguments));
      }
    }

    assertThat(commands).containsSubsequence("check", "repair", "diff", "impact", "serve");
    assertThat(List.of("report.html", "mended.stp", "changes.html", "plan.xlsx"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  private String run(List<String> arguments) {
    Run run =
        Run.of(
            arguments.stream()
                .map(
                    each ->
                        FILE_NAME.matcher(each).matches() ? folder.resolve(each).toString() : each)
                .toArray(String[]::new));
    assertThat(run.code()).as(arguments + ": " + run.err()).isLessThan(ExitCode.BAD_INPUT);
    return run.out();
  }

  /** On free ports, and only until it has given its password. */
  private String serve(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Steplink.class.getName()));
    command.addAll(arguments);
    command.addAll(List.of("--http-port", "0", "--bolt-port", "0"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("NEO4J_URI");
    Process serve = builder.redirectErrorStream(true).start();
    try (BufferedReader banner = serve.inputReader(UTF_8)) {
      return banner.lines().filter(line -> line.startsWith("Password:")).findFirst().orElseThrow();
    } finally {
      serve.destroy();
      serve.waitFor();
    }
  }
}
