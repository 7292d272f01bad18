package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;

/** Both scripts under Wine's cmd, with stand-ins for Java and Maven. */
class WindowsLaunchersIT {
  private static final String COMPILER = "/usr/bin/x86_64-w64-mingw32-gcc";
  private static final String INSTALLED = "analyser\\src\\dist\\bin\\steplink.cmd";

  @TempDir static Path scratch;
  private static LauncherSite site;

  @BeforeAll
  static void prepare() throws IOException {
    assumeTrue(
        Files.exists(Path.of("/usr/bin/wine")) && Files.exists(Path.of(COMPILER)),
        "skipped: needs Debian's wine and gcc-mingw-w64-x86-64-win32");
    site = new LauncherSite(scratch, "Program Files (x86)");
    try (InputStream source = WindowsLaunchersIT.class.getResourceAsStream("stand-in-java.c")) {
      Files.copy(source, Files.createDirectories(site.root.resolve("jdk/bin")).resolve("java.c"));
    }
    assertThat(site.run(COMPILER, "-o", "jdk/bin/java.exe", "jdk/bin/java.c").code()).isZero();
    site.variables.put("WINEPREFIX", scratch.resolve("wine").toString());
    site.variables.put("WINEDEBUG", "-all");
    site.variables.put("WINEDLLOVERRIDES", "mscoree,mshtml=");
    site.variables.put("JAVA_HOME", "Z:" + site.root.resolve("jdk").toString().replace('/', '\\'));
    site.variables.put("STEPLINK_CACHE", "cache");
  }

  @AfterAll
  static void awaitWine() throws IOException {
    if (site != null) {
      site.run("wineserver", "--wait");
    }
  }

  @Test
  void passesArgumentsInputAndExitCodeAndMakesTheClassArchiveOnce() throws IOException {
    Run first = cmd(INSTALLED, "check", "a part (2).stp", "-");
    Run second = cmd(INSTALLED, "check", "-");

    assertThat(first.err()).contains("preparing for quick starts");
    assertThat(first.out()).endsWith("[check][a part (2).stp][-]piped");
    assertThat(first.code()).isEqualTo(ExitCode.FINDINGS);
    assertThat(second.err()).doesNotContain("steplink");
    assertThat(second.out()).containsPattern("\\[-XX:SharedArchiveFile=Z:[^]]*\\.jsa]");
  }

  @Test
  void aJavaThatIsOldOrCannotStartIsAFault() throws IOException {
    assertFault("OLD_JAVA", "yes", "needs Java 17");
    assertFault("STEPLINK_JAVA_OPTS", "-Xbad", "Unrecognized option: -Xbad");
  }

  @Test
  void theRootScriptBuildsOnlyWhenASourceChanged() throws IOException {
    site.write("mvnw.cmd", "@xcopy /s /i /q analyser\\src\\dist analyser\\target\\launcher\r\n");

    Run first = cmd("steplink.cmd", "rules");
    assertThat(first.err()).contains("building");
    assertThat(first.out()).endsWith("[rules]piped");
    assertThat(first.code()).isEqualTo(ExitCode.FINDINGS);
    assertThat(cmd("steplink.cmd", "rules").err()).doesNotContain("building");

    // Wine's fc finds all files equal, so only a change in the length of the list is seen here.
    site.write("cypher/another.cypher", "");
    site.write("mvnw.cmd", "@exit /b 1\r\n");
    Run failed = cmd("steplink.cmd", "rules");
    assertThat(failed.err()).contains("the build failed");
    assertThat(failed.code()).isEqualTo(ExitCode.FAULT);
  }

  private static void assertFault(String variable, String value, String cause) throws IOException {
    site.variables.put(variable, value);
    Run run = cmd(INSTALLED, "rules");
    site.variables.remove(variable);

    assertThat(run.err()).contains(cause);
    assertThat(run.code()).isEqualTo(ExitCode.FAULT);
  }

  private static Run cmd(String... line) throws IOException {
    String[] command = new String[line.length + 3];
    System.arraycopy(new String[] {"wine", "cmd", "/c"}, 0, command, 0, 3);
    System.arraycopy(line, 0, command, 3, line.length);
    return site.run(command);
  }
}
