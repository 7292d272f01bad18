package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.steplink.analyser.cli.Steplink;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ModelDump;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.StoredDerivation;

/** A store that version 0.1.0 wrote: see test-data/README.md. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReleasedStoreIT {
  private static final String STAMPED =
      "MATCH (m:StepModel) WHERE m.derivation IS NOT NULL RETURN m.name ORDER BY m.name";

  @TempDir Path temp;
  private Path db;
  private StoreAddress address;

  @BeforeEach
  void unpack() throws IOException {
    db = temp.resolve("db");
    address = new StoreAddress.Folder(db);
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(ProjectFiles.testData("store-0.1.0.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = temp.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
  }

  @Test
  void aKillLeavesTheOldModelAndTheNextCommandsDeriveItAgain() throws IOException {
    List<String> released;
    try (Store store = Store.open(address)) {
      released = ModelDump.of(store.database(), 1);
      assertThat(store.database().read("SHOW INDEXES WHERE name = 'steplink_model_path'", Map.of()))
          .singleElement()
          .satisfies(index -> assertThat(index.get("state").asString()).isEqualTo("ONLINE"));
    }
    try (Child killed = new Child(temp, StopsBeforeCommit.class, db)) {
      killed.awaitLine("derived");
    }
    try (Store store = Store.open(address)) {
      assertThat(stamped(store.database())).isEmpty();
      assertThat(ModelDump.of(store.database(), 1)).isEqualTo(released);
    }

    // Version 0.1.0 took the hole for no subject, and the old body for geometry.
    Cli check = Cli.run("check", "--db", db, "--model", "old-body.stp");
    assertThat(check.out()).contains("belongs to no product", "1 of 2 links is broken.");
    assertThat(Cli.run("query", "--db", db, STAMPED).out())
        .contains("bracket-broken.stp", "drawing.stp", "cycles.stp");

    assertThat(
            Cli.run("query", "--db", db, "findings", "--format=json")
                .json()
                .findValuesAsText("message"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Cli.run("check", "--db", db, "--format=json").json().findValues("findings").stream()
                .flatMap(findings -> findings.findValuesAsText("message").stream())
                .toList());

    Path sample = temp.resolve("again.stp");
    try (Store store = Store.open(address)) {
      assertThat(ModelDump.of(store.database(), 1)).isNotEqualTo(released);
    }
    Files.copy(temp.resolve("sources/bracket-broken.stp"), sample);
    assertThat(Cli.run("import", sample, "--db", db).code()).isZero();
    try (Store store = Store.open(address)) {
      long fresh = store.catalogue().named(List.of("again.stp")).get(0).id();
      assertThat(ModelDump.of(store.database(), 1))
          .isEqualTo(ModelDump.of(store.database(), fresh));
    }
  }

  @Test
  void importRefreshesWhatItSkipsAndServeTheRest() throws IOException {
    Path drawing = temp.resolve("sources/drawing.stp").toRealPath();
    try (Store store = Store.open(address)) {
      store
          .database()
          .write(
              "MATCH (m:StepModel {name: 'drawing.stp'}) SET m.path = $path",
              Map.of("path", drawing.toString()));
    }
    assertThat(Cli.run("import", drawing, "--db", db).out()).contains("1 skipped");
    try (Store store = Store.open(address)) {
      assertThat(stamped(store.database())).containsExactly("drawing.stp");
    }
    try (Child serve =
        new Child(temp, Steplink.class, "serve", "--db", db, "--http-port", 0, "--bolt-port", 0)) {
      assertThat(serve.awaitLine("Neo4j Browser"))
          .filteredOn(line -> line.startsWith("Updating "))
          .hasSize(3);
      assertThat(Cli.run("query", "--db", db, "dimensions").out()).contains("50 ±0.2", "agrees");
      try (Store store = Store.open(address)) {
        assertThat(stamped(store.database())).hasSize(4);
      }
    }
  }

  private static List<String> stamped(Database database) {
    return database.read(STAMPED, Map.of()).stream().map(row -> row.get(0).asString()).toList();
  }

  /** Derives the first model again, and waits to be killed with the transaction open. */
  static final class StopsBeforeCommit {
    private StopsBeforeCommit() {}

    public static void main(String[] arguments) {
      try (Store store = Store.open(new StoreAddress.Folder(Path.of(arguments[0])))) {
        StoredModel model = store.catalogue().named(List.of("1")).get(0);
        store
            .database()
            .inOneTransaction(
                transaction -> {
                  StoredDerivation.deriveAgain(transaction, model);
                  System.out.println("derived");
                  new CompletableFuture<>().join();
                });
      }
    }
  }
}
