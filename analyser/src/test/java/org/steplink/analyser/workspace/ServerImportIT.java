package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.SessionConfig;
import org.neo4j.harness.Neo4j;
import org.steplink.analyser.cli.Steplink;
import org.steplink.importer.Threads;
import org.steplink.importer.input.StepSource;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.Harness;

/** Imports into a Neo4j server that asks for a password. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServerImportIT {
  private static final String PASSWORD = "open-sesame";

  private static Neo4j server;
  private static Database database;
  private static int port;

  @TempDir Path temp;

  @BeforeAll
  static void startServer() {
    server = Harness.start(true);
    port = server.boltURI().getPort();
    server
        .databaseManagementService()
        .database("system")
        .executeTransactionally(
            "CREATE USER ann SET PASSWORD $password CHANGE NOT REQUIRED",
            Map.of("password", PASSWORD));
    Driver driver = GraphDatabase.driver(server.boltURI(), AuthTokens.basic("ann", PASSWORD));
    database = new Database(driver, SessionConfig.defaultConfig());
  }

  @AfterAll
  static void stopServer() {
    database.close();
    server.close();
  }

  private static String uri(int onPort) {
    return "bolt://ann:" + PASSWORD + "@127.0.0.1:" + onPort;
  }

  private static StoreAddress address() {
    return new StoreAddress.Server("bolt://127.0.0.1:" + port, "ann", PASSWORD, null);
  }

  @Test
  @Order(1)
  void twoImportersCanPrepareAnEmptyServerAtOnce() throws IOException {
    List<Path> files =
        List.of(Parts.point(temp.resolve("a.stp"), 1), Parts.point(temp.resolve("b.stp"), 2));

    List<Future<Cli>> runs =
        files.stream()
            .map(file -> Threads.start("import", () -> Cli.run("import", file, "--uri", uri(port))))
            .toList();

    assertThat(runs)
        .map(Threads::await)
        .allSatisfy(run -> assertThat(run.code()).as(run.err()).isZero());
    assertThat(Cli.run("models", "--uri", uri(port), "--format=json").json().get("models"))
        .extracting(model -> model.get("id").asLong())
        .containsExactlyInAnyOrder(1L, 2L);
    assertThat(database.read("MATCH (s:StepStore) RETURN s", Map.of())).hasSize(1);
  }

  @Test
  void findingsEqualTheEmbeddedOnes() throws IOException {
    Path file = Parts.bracket(temp.resolve("routed.stp"), 0);
    String routed = uri(port).replace("bolt:", "neo4j:");

    Cli imported = Cli.run("import", file, "--uri", routed);
    Cli checked = Cli.run("check", "--uri", routed, "--format", "json");

    assertThat(imported.code()).as(imported.err()).isZero();
    assertThat(imported + " " + checked).doesNotContain(PASSWORD);
    JsonNode embedded = Cli.run("check", file, "--format", "json").json().at("/files/0");
    assertThat(embedded.get("findings")).isNotEmpty();
    assertThat(checked.json().get("files"))
        .filteredOn(stored -> stored.get("path").asText().endsWith("routed.stp"))
        .singleElement()
        .satisfies(stored -> assertThat(stored.get("links")).isEqualTo(embedded.get("links")))
        .satisfies(
            stored -> assertThat(stored.get("findings")).isEqualTo(embedded.get("findings")));
  }

  @Test
  void nodesOfOtherApplicationsAreLeftAlone() throws IOException {
    Path file = Parts.point(temp.resolve("p.stp"), 1);
    database.write(
        """
        CREATE (:Theirs:Model {name: 'p.stp', path: $path, revision: '', complete: false})
               -[:HAS]->(:Theirs:Instance:Subject {stepId: 1})
        """,
        Map.of("path", file.toString()));
    String theirs = "MATCH (a:Theirs)-[:HAS]->(b) RETURN labels(a), a{.*}, labels(b), b{.*}";
    String before = database.read(theirs, Map.of()).toString();

    assertThat(Cli.run("import", file, "--uri", uri(port)).code()).isZero();
    assertThat(Cli.run("import", Parts.point(file, 2), "--uri", uri(port)).out())
        .contains("1 replaced");
    assertThat(Cli.run("remove", file, "--uri", uri(port)).code()).isZero();

    assertThat(database.read(theirs, Map.of())).hasSize(1).hasToString(before);
  }

  @Test
  void eachRefusalIsOneLineWithoutThePassword() throws IOException {
    String host = "127.0.0.1:" + port;
    assertRefused(Cli.run("models", "--uri", "bolt://" + host), "asks for a password");
    assertRefused(
        Cli.run("models", "--uri", "bolt://bob:" + PASSWORD + "@" + host),
        "refused the credentials of user 'bob'");
    assertRefused(
        Cli.run("models", "--uri", "bolt://neo4j:neo4j@" + host), "to change the password first");
    assertRefused(
        Cli.run("models", "--uri", uri(port), "--database", "other"), "has no database other");
    assertRefused(
        Cli.run("models", "--uri", uri(port).replace("bolt:", "bolt+s:")), "the server bolt+s://");
    try (FlakyProxy gone = new FlakyProxy(port)) {
      gone.failAt("");
      assertRefused(Cli.run("models", "--uri", uri(gone.port())), "cannot be reached");
      assertRefused(Cli.run("models", "--uri", uri(gone.port())), "cannot be reached");
    }
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path file = Parts.point(temp.resolve("p.stp"), 1);
    assertThat(Cli.run("import", file, "--uri", uri(port)).code()).isZero();
    database.write("MATCH (s:StepStore) SET s.formatVersion = 2", Map.of());
    try {
      assertRefused(Cli.run("import", file, "--uri", uri(port)), "has format version 2");
    } finally {
      database.write("MATCH (s:StepStore) SET s.formatVersion = 1", Map.of());
    }
  }

  private static void assertRefused(Cli run, String cause) {
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains(cause).doesNotContain(PASSWORD).hasLineCount(1);
  }

  @Test
  void commitsWhoseAnswersAreLostAreNotRepeated() throws IOException {
    Path calm = Parts.bracket(temp.resolve("calm.stp"), 0);
    Path shaken = Parts.point(temp.resolve("shaken.stp"), 0);
    assertThat(Cli.run("import", calm, shaken, "--uri", uri(port)).code()).isZero();

    try (FlakyProxy proxy = new FlakyProxy(port)) {
      proxy.loseCommitAnswers(
          "{attempt:", "$batch.labelSets", ":LINKED_TO", "replacedBy", "DELETE n");
      Cli run = Cli.run("import", Parts.bracket(shaken, 0), "--uri", uri(proxy.port()));

      assertThat(run.out()).as(run.err()).contains("1 replaced");
      assertThat(proxy.answersNotYetLost()).isEmpty();
    }
    assertThat(Parts.graph(address(), shaken)).isEqualTo(Parts.graph(address(), calm));
    assertThat(Parts.remains(database)).isZero();
  }

  @Test
  void aLostConnectionOrAKillLeavesTheOldVersionAndTheNextRunGoesOn() throws IOException {
    Path file = Parts.bracket(temp.resolve("part.stp"), 0);
    assertThat(Cli.run("import", file, "--uri", uri(port)).code()).isZero();
    List<String> old = Parts.graph(address(), file);
    Parts.bracket(file, 6_000);

    try (FlakyProxy proxy = new FlakyProxy(port);
        Child cut = new Child(temp, Steplink.class, "import", file, "--uri", uri(proxy.port()))) {
      proxy.failAt("$batch.links");
      assertThat(cut.awaitLine("steplink: lost the connection"))
          .containsExactly("Importing 1 file");
    }
    assertThat(Parts.remains(database)).isPositive();
    assertThat(Parts.graph(address(), file)).isEqualTo(old);

    try (Child killed = new Child(temp, Steplink.class, "import", file, "--uri", uri(port))) {
      assertThat(killed.awaitLine("loaded")).anyMatch(line -> line.startsWith("Cleared 1 "));
    }
    assertThat(Parts.remains(database)).isGreaterThan(6_000);
    assertThat(Parts.graph(address(), file)).isEqualTo(old);

    assertThat(Cli.run("import", file, "--uri", uri(port)).err())
        .contains("Cleared 1 ", "replaced");
    assertThat(Parts.graph(address(), file)).hasSize(old.size() + 6_000);
    assertThat(Parts.remains(database)).isZero();
  }

  @Test
  void aSecondImporterLeavesTheFirstOnesUnfinishedWorkAlone() throws IOException {
    Path slow = Parts.bracket(temp.resolve("slow.stp"), 0);
    Path quick = Parts.bracket(temp.resolve("quick.stp"), 0);
    CompletableFuture<Boolean> halfway = new CompletableFuture<>();
    CompletableFuture<Boolean> resume = new CompletableFuture<>();
    ImportListener pausing =
        new ImportListener() {
          @Override
          public void loaded(StepSource source) {
            halfway.complete(true);
            resume.join();
          }
        };
    Future<List<FileOutcome>> first =
        Threads.start(
            "first",
            () ->
                BatchImport.run(
                    address(), List.of(slow.toString()), ImportSettings.defaults(), "", pausing));
    halfway.join();

    Cli second = Cli.run("import", quick, "--uri", uri(port));
    String listed = Cli.run("models", "--uri", uri(port)).out();
    resume.complete(true);

    assertThat(Threads.await(first)).singleElement().isInstanceOf(FileOutcome.Imported.class);
    assertThat(second.err()).contains("imported").doesNotContain("Cleared");
    assertThat(listed).contains("quick.stp").doesNotContain("slow.stp");
    assertThat(Parts.graph(address(), slow)).isEqualTo(Parts.graph(address(), quick));
  }
}
