package org.steplink.analyser.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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

/** A real {@code serve} process, and other processes that hand their work to it. */
@DisabledOnOs(OS.WINDOWS)
class ServeProcessTest {
  @TempDir private Path folder;
  @TempDir private Path serversTemp;

  @Test
  @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersForOtherCommandsAndStopsCleanly() throws Exception {
    String broken = Bracket.broken().sample().writeTo(folder.resolve("broken.stp")).toString();
    new Bracket().sample().writeTo(folder.resolve("sound.stp"));
    Process serve =
        steplink(folder, serversTemp, "serve", "--http-port", "0", "--bolt-port", "0")
            .redirectErrorStream(true)
            .start();
    try (BufferedReader banner = serve.inputReader(UTF_8)) {
      assertThat(banner.lines().limit(4).toList())
          .last()
          .asString()
          .matches("Password: +\\p{XDigit}{24}");
      assertThat(Files.getPosixFilePermissions(folder.resolve(".steplink/relay")))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));

      assertThat(client(folder, "check", "sound.stp", "-o", "sound.json").code()).isZero();
      assertThat(folder.resolve("sound.json")).content().contains("\"path\": \"sound.stp\"");
      Run relayed = client(folder, "check", broken, "--format", "json");
      assertThat(relayed.code()).isEqualTo(1);
      assertThat(relayed).isEqualTo(Run.of("check", broken, "--format", "json"));
      assertThat(client(folder, "impact", "sound.stp", "--datum", "C").out())
          .contains("2 tolerances, 3 annotations");

      String store = folder.resolve(".steplink").toString();
      assertThat(Run.of("query", "MATCH (n) RETURN n", "--db", store).out()).isEqualTo("0 rows\n");
      assertThat(client(serversTemp, "check", broken, "--db", store).err())
          .contains("cannot make a temporary store");
    } finally {
      serve.destroy();
      serve.waitFor();
    }
    assertThat(folder.resolve(".steplink/server.properties")).doesNotExist();
    assertThat(folder.resolve(".steplink/relay")).isEmptyDirectory();
    assertThat(serversTemp).isDirectoryNotContaining("glob:**/steplink-store-*");
  }

  /** With no temp folder, a client cannot check a file by itself. */
  private Run client(Path workingFolder, String... arguments)
      throws IOException, InterruptedException {
    Path err = folder.resolve("err.txt");
    Process process =
        steplink(workingFolder, folder.resolve("absent"), arguments)
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private static ProcessBuilder steplink(Path workingFolder, Path temp, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + temp));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Steplink.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(workingFolder.toFile());
    builder.environment().keySet().removeAll(List.of("NEO4J_URI", "STEPLINK_DEBUG"));
    return builder;
  }
}
