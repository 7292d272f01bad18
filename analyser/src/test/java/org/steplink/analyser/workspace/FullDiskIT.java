package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.ExitCode;
import org.steplink.analyser.cli.Steplink;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.SmallDisk;

/** The time limit only turns a run that never ends into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FullDiskIT {
  @TempDir Path folder;

  @Test
  void aFullTempFolderEndsACheck() throws IOException {
    Path part = Parts.bracket(folder.resolve("part.stp"), 0);
    try (SmallDisk disk = SmallDisk.mount(folder.resolve("disk"), 600)) {
      assertEndsWithOneLine(disk.path(), disk.path(), "check", part);
      assertThat(disk.path()).isEmptyDirectory();
    }
  }

  @Test
  void aFullDiskEndsAnImportAndLeavesTheStoreIntact() throws IOException {
    Path part = Parts.bracket(folder.resolve("part.stp"), 0);
    try (SmallDisk disk = SmallDisk.mount(folder.resolve("disk"), 400_000)) {
      Path db = disk.path().resolve("db");
      StoreAddress store = new StoreAddress.Folder(db);
      // Large enough for the batch importer, and of few instances.
      Files.writeString(part, " ".repeat(1_000_000), StandardOpenOption.APPEND);
      try (Child first = new Child(folder, Steplink.class, "import", part, "--db", db)) {
        assertThat(first.awaitEnd()).anyMatch(line -> line.contains("1 imported"));
      }
      assertThat(bytesIn(db)).isLessThan(20_000_000);
      List<String> before = Parts.graph(store, part);

      disk.leaveFree(1_500);
      assertEndsWithOneLine(folder, db, "import", Parts.bracket(part, 20_000), "--db", db);

      disk.leaveFree(400_000);
      assertServerEnds(db, disk);

      disk.leaveFree(400_000);
      assertThat(Parts.graph(store, part)).isEqualTo(before);
    }
  }

  @Test
  void aLibrarysCallerGetsAnException() throws IOException {
    List<String> part = List.of(Parts.bracket(folder.resolve("part.stp"), 30_000).toString());
    try (SmallDisk disk = SmallDisk.mount(folder.resolve("disk"), 4_000)) {
      StoreAddress store = new StoreAddress.Folder(disk.path());

      assertThatThrownBy(
              () ->
                  BatchImport.run(
                      store, part, ImportSettings.defaults(), "", ImportListener.SILENT))
          .hasMessageContaining(disk.path().toString());
    }
  }

  private void assertServerEnds(Path db, SmallDisk disk) throws IOException {
    try (Child server =
        new Child(folder, Steplink.class, "serve", "--db", db, "--http-port=0", "--bolt-port=0")) {
      server.awaitLine("Until you press");
      disk.leaveFree(100);

      Cli.run("query", "--write", "CREATE ({text: range(1, 500000)})", "--db", db);

      assertThat(server.awaitEnd()).singleElement().asString().contains(db.toString(), "make room");
      assertThat(server.exitCode()).isEqualTo(ExitCode.FAULT);
    }
  }

  private static void assertEndsWithOneLine(Path temp, Path named, Object... arguments)
      throws IOException {
    try (Child child = new Child(temp, Steplink.class, arguments)) {
      assertThat(child.awaitEnd())
          .filteredOn(line -> !line.startsWith("Importing"))
          .singleElement()
          .asString()
          .contains(named.toString(), "make room");
      assertThat(child.exitCode()).isEqualTo(ExitCode.FAULT);
    }
  }

  private static long bytesIn(Path store) throws IOException {
    try (Stream<Path> files = Files.walk(store)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
