package org.steplink.analyser.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;

/** The archive, unpacked into a read-only folder with a space in its name. */
class ArchiveIT {
  private static final Path INSTALLED_JDKS = Path.of("/usr/lib/jvm");

  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "skipped: the Unix launcher needs /bin/sh");
    Path archive = Path.of(System.getProperty("steplink.archive"));
    Path folder = Files.createDirectory(scratch.resolve("program files"));
    assertThat(run(null, "unzip", "-q", archive.toString(), "-d", folder.toString()).code())
        .isZero();
    home = folder.resolve(archive.getFileName().toString().replace(".zip", ""));
    run(null, "chmod", "-R", "a-w", home.toString());
  }

  @AfterAll
  static void allowRemoval() throws Exception {
    if (home != null) {
      run(null, "chmod", "-R", "u+w", home.toString());
    }
  }

  @Test
  void runsTheMainJobOnThisJava() throws Exception {
    assertChecksCleanly(Path.of(System.getProperty("java.home")));
  }

  @Test
  void runsTheMainJobOnJava25() throws Exception {
    List<Path> jdks = list(INSTALLED_JDKS).filter(jdk -> jdk.toString().contains("25")).toList();
    assumeTrue(!jdks.isEmpty(), "skipped: no Java 25 in " + INSTALLED_JDKS);
    assertChecksCleanly(jdks.get(0));
  }

  @Test
  void holdsAllThatItsManualLinksTo() throws IOException {
    assertThat(Manual.deadReferences(home)).isEmpty();
  }

  @Test
  void holdsLaunchersCompletionAndManPage() throws Exception {
    Path completion = home.resolve("share/bash-completion/completions/steplink");
    assertThat(home.resolve("bin/steplink.cmd")).content().contains("steplink-analyser.jar");
    assertThat(home.resolve("share/man/man1/steplink.1")).content().contains(".SS check");
    assertThat(completion).content().contains("--baseline");
    assertThat(run(null, "bash", "-n", completion.toString()).code()).isZero();
    assertThat(run(null, home.resolve("bin/steplink").toString(), "--version").out())
        .matches("steplink \\d+\\.\\d+\\.\\d+\\s*");
  }

  @Test
  void holdsANoticeForEveryLibraryAndItsOwnSources() throws IOException {
    List<String> libraries =
        list(home.resolve("lib"))
            .map(jar -> jar.getFileName().toString())
            .filter(name -> name.endsWith(".jar") && !name.startsWith("org.steplink."))
            .map(name -> name.replaceFirst("(-(linux|osx)-.*)?\\.jar$", "\n"))
            .toList();

    assertThat(libraries).hasSizeGreaterThan(100);
    assertThat(home.resolve("notices/THIRD-PARTY.txt")).content().contains(libraries);
    assertThat(home.resolve("notices/org.apache.commons.commons-csv/META-INF/NOTICE.txt")).exists();
    assertThat(home.resolve("src/mvnw")).isExecutable();
    assertThat(home.resolve("src/analyser/src/main/java/org/steplink/analyser/cli/Steplink.java"))
        .exists();
    assertThat(home.resolve("src/analyser/target")).doesNotExist();
  }

  private static void assertChecksCleanly(Path java) throws Exception {
    List<Path> installed = tree(home);
    Run check =
        run(
            java,
            home.resolve("bin/steplink").toString(),
            "check",
            home.resolve("samples/bracket-broken.stp").toString());

    assertThat(check.err()).isEmpty();
    assertThat(check.out()).contains("position ⌀0.25 | A | B | C", "4 of 16 links are broken");
    assertThat(check.code()).isEqualTo(ExitCode.FINDINGS);
    assertThat(tree(home)).isEqualTo(installed);
    assertThat(list(scratch.resolve("temp"))).isEmpty();
  }

  private static Run run(Path java, String... command) throws IOException, InterruptedException {
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    ProcessBuilder process = new ProcessBuilder(command).directory(scratch.toFile());
    process.redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*|.*JAVA.*OPTIONS"));
    process.environment().put("STEPLINK_QUICK_START", "off");
    process
        .environment()
        .put("TMPDIR", Files.createDirectories(scratch.resolve("temp")).toString());
    if (java != null) {
      process.environment().put("JAVA_HOME", java.toString());
    }
    int code = process.start().waitFor();
    return new Run(code, Files.readString(out), Files.readString(err));
  }

  private static Stream<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> listed = Files.list(folder)) {
        listed.sorted().forEach(entries::add);
      }
    }
    return entries.stream();
  }

  private static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
