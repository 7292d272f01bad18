package org.steplink.analyser.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.testing.Run;

/** One real daemon, used from a shell through the archive's launcher. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class DaemonIT {
  private static final Pattern STATUS = Pattern.compile("pid (\\d+)\\): (.*), (\\d+) runs? served");

  @TempDir static Path scratch;
  private static Path home;
  private static Path work;

  @BeforeAll
  static void start() throws Exception {
    Path archive = Path.of(System.getProperty("steplink.archive"));
    home = scratch.resolve(archive.getFileName().toString().replace(".zip", ""));
    work = Files.createDirectories(scratch.resolve("my parts/inner"));
    Files.createDirectory(scratch.resolve("temp"));
    shell("unzip -q '%s' -d ../.. && cp '%s'/samples/*.stp ..".formatted(archive, home));

    assertThat(shell("steplink check missing.stp").code()).isEqualTo(2);
    assertThat(shell("steplink daemon status"))
        .as("a pipe starts no daemon")
        .isEqualTo(new Run(1, "No daemon is running.\n", ""));
    assertThat(shell("cd / && steplink daemon start").out()).startsWith("The daemon is ready");
    assertThat(shell("cat \"$XDG_RUNTIME_DIR\"/steplink/*.log")).isEqualTo(new Run(0, "", ""));
  }

  @AfterAll
  static void stop() throws Exception {
    assertThat(shell("steplink daemon stop").out()).isEqualTo("The daemon has stopped.\n");
    assertThat(scratch.resolve("temp")).isEmptyDirectory();
    assertThat(scratch.resolve("steplink")).isEmptyDirectory();
  }

  @Test
  void aStoppedDaemonMeansAColdRunWithTheSameBytes() throws Exception {
    String check = "steplink check ../bracket-broken.stp '../draw*' -o - -o same.json 2>&1";
    Run warm = served(check + "; echo $?; cat same.json; rm same.json");
    assertThat(warm.out()).contains("\"path\": \"../drawing.stp\"", "Wrote same.json\n1\n");

    String pid = status().group(1);
    String stopped = "kill -STOP %s; %s; echo $?; kill -CONT %1$s; cat same.json";
    assertThat(cold(stopped.formatted(pid, check))).isEqualTo(warm);
  }

  @Test
  void servesDiffAndImpact() throws Exception {
    String old = home.resolve("samples/bracket.stp").toString();
    String revised = home.resolve("samples/bracket-rev-b.stp").toString();
    assertThat(served("steplink diff '%s' '%s'".formatted(old, revised)))
        .isEqualTo(Run.of("diff", old, revised));
    assertThat(served("steplink impact ../bracket.stp --datum C").out())
        .contains("2 tolerances, 3 annotations");
  }

  @Test
  void servesRepairUnderTheClientsMask() throws Exception {
    String repair = "umask 027 && steplink repair ../bracket-broken.stp --write ";
    assertThat(served(repair + "warm.stp").code()).isZero();
    assertThat(cold("export STEPLINK_DAEMON=off && " + repair + "cold.stp").code()).isZero();
    assertThat(work.resolve("warm.stp")).hasSameBinaryContentAs(work.resolve("cold.stp"));
    assertThat(Files.getPosixFilePermissions(work.resolve("warm.stp")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
  }

  @Test
  void usesTheClientsFolderAndMaskAndKeepsNoResults() throws Exception {
    Path own = Files.createDirectory(work.resolve("own"));
    String check = "cd own && umask 027 && steplink check parts.zip -o report.json";
    String pack = "cp ../%s own/part.stp && cd own && jar cfM parts.zip part.stp";
    shell(pack.formatted("bracket.stp"));
    assertThat(served(check).code()).isZero();
    assertThat(Files.getPosixFilePermissions(own.resolve("report.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));

    shell(pack.formatted("bracket-broken.stp"));
    assertThat(served(check).code()).isEqualTo(1);
    Files.writeString(own.resolve("steplink.toml"), "colour = 1\n");
    assertThat(served(check).err()).startsWith("steplink: steplink.toml: unknown key 'colour'");
  }

  @Test
  void noReportReplacesAnInput() throws Exception {
    shell("gzip -c ../bracket.stp >in.txt && cp in.txt kept && ln in.txt hard.txt");

    assertThat(served("steplink check in.txt -o hard.txt").err()).contains("the input in.txt");
    assertThat(cold("steplink check - -o in.txt <in.txt").err()).contains("would overwrite");
    assertThat(work.resolve("in.txt")).hasSameBinaryContentAs(work.resolve("kept"));
  }

  @Test
  void leavesStreamsAndStoresToAColdRun() throws Exception {
    Files.writeString(work.resolve("text.stp"), "no STEP\n");
    assertThat(cold("steplink check - <text.stp").err()).startsWith("steplink: -:");
    assertThat(cold("steplink check /dev/fd/5 5<text.stp").err()).contains("/dev/fd/5:");
    assertThat(cold("steplink check --db absent").err()).contains("absent");
    assertThat(cold("STEPLINK_DAEMON=off steplink check text.stp").code()).isEqualTo(2);
    assertThat(cold("TMPDIR=absent steplink check ../bracket.stp").err())
        .contains("cannot make a temporary store");
  }

  @Test
  void anInterruptedRunWritesNothingAndLeavesTheDaemonUsable() throws Exception {
    shell("mkdir many; for i in $(seq 500); do cp ../bracket.stp many/$i.stp; done");
    Process check = process("exec steplink check many -o cut.json").start();
    while (!status().group(2).equals("busy")) {
      assertThat(check.isAlive()).isTrue();
    }
    check.destroy();
    assertThat(check.waitFor()).isEqualTo(143);
    while (status().group(2).equals("busy")) {
      Thread.sleep(100);
    }
    assertThat(served("steplink check ../bracket.stp").code()).isZero();
    assertThat(work.resolve("cut.json")).doesNotExist();
  }

  private static Run served(String script) throws Exception {
    return counted(script, 1);
  }

  private static Run cold(String script) throws Exception {
    return counted(script, 0);
  }

  private static Run counted(String script, int warmRuns) throws Exception {
    int before = Integer.parseInt(status().group(3));
    Run run = shell(script);
    assertThat(Integer.parseInt(status().group(3)) - before).as(script).isEqualTo(warmRuns);
    return run;
  }

  private static Matcher status() throws Exception {
    String said = shell("steplink daemon status").out();
    Matcher status = STATUS.matcher(said);
    assertThat(status.find()).as(said).isTrue();
    return status;
  }

  private static Run shell(String script) throws IOException, InterruptedException {
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    Process shell =
        process(script).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    return new Run(shell.waitFor(), Files.readString(out), Files.readString(err));
  }

  private static ProcessBuilder process(String script) {
    ProcessBuilder process = new ProcessBuilder("sh", "-c", script).directory(work.toFile());
    var variables = process.environment();
    variables.keySet().removeIf(name -> name.matches("NEO4J_.*|STEPLINK_.*|.*JAVA.*OPTIONS"));
    String java = System.getProperty("java.home");
    variables.put("PATH", home + "/bin:" + java + "/bin:" + variables.get("PATH"));
    variables.put("STEPLINK_QUICK_START", "off");
    variables.put("XDG_RUNTIME_DIR", scratch.toString());
    variables.put("TMPDIR", scratch.resolve("temp").toString());
    return process;
  }
}
