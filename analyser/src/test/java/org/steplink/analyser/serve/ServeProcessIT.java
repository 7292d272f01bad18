package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.Steplink;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.testing.Run;

/** A real {@code serve} process, and other commands that use its store. */
@DisabledOnOs(OS.WINDOWS)
class ServeProcessIT {
  @TempDir private Path folder;

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersForOtherCommandsAndStopsCleanly() throws Exception {
    String broken = Bracket.broken().sample().writeTo(folder.resolve("broken.stp")).toString();
    Process serve =
        steplink("serve", "--http-port", "0", "--bolt-port", "0").redirectErrorStream(true).start();
    try (BufferedReader banner = serve.inputReader(UTF_8)) {
      assertThat(banner.lines().limit(4).toList())
          .last()
          .asString()
          .matches("Password: +\\p{XDigit}{24}");

      String store = folder.resolve(".steplink").toString();
      assertThat(Run.of("query", "MATCH (n) RETURN n", "--db", store).out()).isEqualTo("0 rows\n");
      assertThat(Run.of("import", broken, "--db", store).code()).isZero();
      assertThat(Run.of("check", "--db", store).out()).contains("4 of 16 links are broken");
    } finally {
      serve.destroy();
      serve.waitFor();
    }
    assertThat(folder.resolve(".steplink/server.properties")).doesNotExist();
  }

  private ProcessBuilder steplink(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Steplink.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("NEO4J_URI", "STEPLINK_DEBUG"));
    return builder;
  }
}
