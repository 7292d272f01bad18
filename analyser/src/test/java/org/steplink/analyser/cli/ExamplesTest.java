package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.steplink.analyser.testing.Run;

/** The examples at the end of each command's help. */
class ExamplesTest {
  @Test
  void everyHelpEndsWithExamplesThatItsCommandAccepts() {
    Set<String> commands =
        Steplink.commandLine(OwnProcess.WITHOUT_PROGRESS).getSubcommands().keySet();

    assertThat(commands).contains("check", "repair");
    for (String command : commands) {
      String help = Run.of(command, "--help").out();
      List<String> examples = help.substring(help.lastIndexOf("Example")).lines().skip(1).toList();
      assertThat(examples)
          .as(command)
          .isNotEmpty()
          .allMatch(line -> line.startsWith("  steplink " + command + " "));
      for (String example : examples) {
        String[] arguments = Manual.arguments(example).toArray(String[]::new);
        assertThat(Steplink.commandLine(OwnProcess.WITHOUT_PROGRESS).parseArgs(arguments).errors())
            .isEmpty();
      }
    }
  }
}
