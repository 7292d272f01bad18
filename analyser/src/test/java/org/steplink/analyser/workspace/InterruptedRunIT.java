package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.Steplink;
import org.steplink.importer.store.StoreAddress;

/** Kills real processes that hold an embedded store. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptedRunIT {
  @TempDir Path temp;

  @Test
  void aKilledImportLosesNothingAndTheNextGoesOn() throws IOException {
    Path db = temp.resolve("db");
    StoreAddress address = new StoreAddress.Folder(db);
    Path earlier = Parts.point(temp.resolve("earlier.stp"), 1);
    Path file = Parts.bracket(temp.resolve("part.stp"), 0);

    try (Child first = new Child(temp, Steplink.class, "import", earlier, file, "--db", db)) {
      first.awaitLine("loaded");
      Cli locked = Cli.run("models", "--db", db);
      assertThat(locked.code()).isEqualTo(3);
      assertThat(locked.err()).contains("is locked by another steplink").hasLineCount(1);
    }
    assertThat(Cli.run("models", "--db", db).out()).startsWith("No models");
    assertThat(Cli.run("import", earlier, file, "--db", db).out()).contains("2 imported");
    List<String> old = Parts.graph(address, file);
    Parts.bracket(file, 6_000);

    try (Child killed = new Child(temp, Steplink.class, "import", file, "--db", db)) {
      killed.awaitLine("loaded");
    }
    assertThat(Parts.remains(address)).isGreaterThan(6_000);
    try (Child interrupted = new Child(temp, Steplink.class, "import", file, "--db", db)) {
      assertThat(interrupted.awaitLine("loaded")).anyMatch(line -> line.startsWith("Cleared 1 "));
      interrupted.interrupt();
    }
    assertThat(Parts.graph(address, file)).isEqualTo(old);

    Cli next = Cli.run("import", earlier, file, "--db", db);
    assertThat(next.err()).contains("Cleared 1 ");
    assertThat(next.out()).contains("0 imported, 1 replaced, 1 skipped");
    assertThat(Parts.graph(address, file)).hasSize(old.size() + 6_000);
    assertThat(Parts.remains(address)).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aThrowAwayStoreIsSilentOpensNoPortAndIsRemovedHoweverItsProcessEnds() throws IOException {
    Path file = Parts.point(temp.resolve("p.stp"), 1);
    Path scratch = Files.createDirectory(temp.resolve("scratch"));

    try (Child killed = new Child(scratch, Holder.class, file)) {
      assertThat(killed.awaitLine("open")).isEmpty();
      assertThat(tcpSockets(killed.pid())).isEmpty();
    }
    String[] stale = scratch.toFile().list();
    assertThat(stale).hasSize(1);

    try (Child interrupted = new Child(scratch, Holder.class, file)) {
      interrupted.awaitLine("open");
      assertThat(scratch.toFile().list()).hasSize(1).doesNotContain(stale);
      interrupted.interrupt();
    }
    assertThat(scratch).isEmptyDirectory();
  }

  private static List<String> tcpSockets(long pid) throws IOException {
    Path process = Path.of("/proc", Long.toString(pid));
    StringBuilder tables = new StringBuilder();
    for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
      tables.append(Files.exists(table) ? Files.readString(table) : "");
    }
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      return descriptors
          .map(InterruptedRunIT::target)
          .filter(target -> target.startsWith("socket:"))
          .filter(socket -> tables.indexOf(" " + socket.replaceAll("\\D", "") + " ") >= 0)
          .toList();
    }
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }

  /** Holds a workspace open until its process ends. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] files) throws IOException {
      try (Workspace workspace = Workspace.ofFiles(List.of(files), ImportSettings.defaults())) {
        workspace.database().read("RETURN 1", Map.of());
        System.out.println("open");
        System.in.readAllBytes();
      }
    }
  }
}
