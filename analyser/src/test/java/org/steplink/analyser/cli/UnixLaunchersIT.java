package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.analyser.testing.Run;

@DisabledOnOs(OS.WINDOWS)
class UnixLaunchersIT {
  private static final String INSTALLED = "analyser/src/dist/bin/steplink";
  private LauncherSite site;

  @BeforeEach
  void prepare(@TempDir Path scratch) throws IOException {
    site = new LauncherSite(scratch, "my sources");
    site.variables.put("STEPLINK_CACHE", scratch.resolve("cache").toString());
    site.write("mvnw", "#!/bin/sh\ncp -R analyser/src/dist analyser/target/launcher\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xbad", "-Xmx1k"})
  void aJvmThatCannotStartIsAFault(String option) throws IOException {
    site.variables.put("JAVA_HOME", System.getProperty("java.home"));
    site.variables.put("STEPLINK_JAVA_OPTS", option);

    assertFault(site.run("sh", INSTALLED, "check", "a.stp"), "STEPLINK_JAVA_OPTS=" + option);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402-b06", "9+181", "11.0.22+7", "16.0.2+7"})
  void anOldJavaIsAFault(String version) throws IOException {
    useStandInJava(version);

    assertFault(site.run("sh", INSTALLED, "rules"), "17 or later");
    assertFault(site.run("sh", "steplink", "rules"), version);
  }

  @Test
  void aMissingJarIsAFault() throws IOException {
    Files.delete(site.dist.resolve("lib/org.steplink.steplink-analyser.jar"));

    assertFault(site.run("sh", INSTALLED, "rules"), "incomplete");
  }

  @Test
  void buildsWhereNoLinkCanBeMadeAndPastADeadBuildsLock() throws IOException {
    useStandInJava("21.0.2+13");
    Path ln = site.write("tools/ln", "#!/bin/sh\nexit 1\n");
    site.variables.put("PATH", ln.getParent() + ":" + System.getenv("PATH"));
    Path lock = site.write("analyser/target/launcher.lock", "2147483646\n");

    Run run = site.run("sh", "steplink", "rules");

    assertThat(run.out()).endsWith("rules\npiped");
    assertThat(run.code()).isEqualTo(ExitCode.FINDINGS);
    assertThat(lock).doesNotExist();
  }

  @Test
  void aLockThatCannotBeMadeIsAFault() throws IOException {
    useStandInJava("17.0.9+9");
    Files.createDirectories(site.root.resolve("analyser/target/launcher.lock"));

    assertFault(site.run("sh", "steplink", "rules"), "cannot write");
  }

  private void useStandInJava(String version) throws IOException {
    site.write(
        "jdk/bin/java",
        """
        #!/bin/sh
        case "$*" in
          -fullversion) echo 'openjdk full version "%s"' >&2 ;;
          *-version) ;;
          *) echo "$*"; cat; exit 1 ;;
        esac
        """
            .formatted(version));
    site.variables.put("JAVA_HOME", site.root.resolve("jdk").toString());
  }

  private static void assertFault(Run run, String cause) {
    assertThat(run.err()).startsWith("steplink: ").contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(run.code()).isEqualTo(ExitCode.FAULT);
  }
}
