package org.steplink.analyser.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.harness.Neo4j;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.cli.ExitCode;
import org.steplink.analyser.cli.Steplink;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoreException;
import org.steplink.importer.testing.Harness;

/** A server that other people use too. It takes only TLS, with a certificate that Harness makes. */
class SharedServerIT {
  private static Neo4j server;
  private static String uri;

  @TempDir Path folder;
  private Path part;
  private HttpServer listener;
  private final AtomicInteger requests = new AtomicInteger();
  private volatile Runnable onRequest = () -> {};

  @BeforeAll
  static void startServer() {
    server =
        Harness.builder(false)
            .withConfig(BoltConnector.encryption_level, BoltConnector.EncryptionLevel.REQUIRED)
            .build();
    uri = "bolt+ssc://127.0.0.1:" + server.boltURI().getPort();
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @BeforeEach
  void importAndListen() throws IOException {
    part = Parts.bracket(folder.resolve("part.stp"), 0);
    assertThat(Cli.run("import", part, "--uri", uri).code()).isZero();
    listener = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    listener.createContext(
        "/",
        exchange -> {
          if (requests.incrementAndGet() == 1) {
            onRequest.run();
          }
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("a,b\n".getBytes(UTF_8));
          exchange.close();
        });
    listener.start();
  }

  @AfterEach
  void stopListening() {
    listener.stop(0);
  }

  @Test
  void aCertificateThatIsNotTrustedAndPlainTextAreRefused() {
    for (String scheme : List.of("bolt+s", "bolt")) {
      Cli run = Cli.run("models", "--uri", uri.replace("bolt+ssc", scheme));

      assertThat(run.code()).isEqualTo(ExitCode.FAULT);
      assertThat(run.err()).hasLineCount(1).contains("127.0.0.1");
    }
  }

  @Test
  void readingNeedsNoWriteAccess() {
    setReadOnly(true);
    try {
      Cli refused = Cli.run("remove", part, "--uri", uri);
      assertThat(refused.code()).isEqualTo(ExitCode.FAULT);
      assertThat(refused.err()).hasLineCount(1);

      assertThat(check().out()).contains("4 of 16 links are broken");
      assertThat(Cli.run("models", "--uri", uri).out()).contains("part.stp");
      assertThat(Cli.run("query", "broken-links", "--uri", uri).out()).contains("part.stp");
      assertThat(Cli.run("impact", part + "@", "--datum", "A", "--uri", uri).code()).isZero();
      assertThat(Cli.run("diff", part + "@", part + "@", "--uri", uri).code()).isZero();
    } finally {
      setReadOnly(false);
    }
  }

  @Test
  void aModelThatIsReplacedBeforeItIsReadGivesNoReport() {
    StoreAddress address = new StoreAddress.Server(uri, null, null, null);
    try (Workspace workspace = Workspace.ofStore(address, List.of(part.toString()))) {
      replacePart();

      assertThatThrownBy(() -> workspace.graph(workspace.scope().models().get(0)))
          .isInstanceOf(StoreException.class);
      assertThatThrownBy(() -> new Checker().check(workspace))
          .hasMessageContaining("replaced or removed while it was read");
    }
  }

  @Test
  void aModelThatIsReplacedInMidCheckEndsIt() throws IOException {
    onRequest = this::replacePart;

    assertEndedByChange(check("--rules", fetchingRule(), "--select", "user,link"));
  }

  @Test
  void aModelThatIsReplacedInMidQueryEndsIt() {
    onRequest = this::replacePart;

    assertEndedByChange(
        Cli.run("query", fetch() + " MATCH (n:Subject) RETURN count(n)", "--uri", uri));
  }

  @Test
  void theRulesOfAConfigThatWasOnlyFoundDoNotRun() throws IOException {
    fetchingRule();
    Path config =
        Files.writeString(
            folder.resolve("steplink.toml"), "rules = ['rules']\nselect = ['user', 'link']");

    try (Child found = new Child(folder, Steplink.class, "check", "--model", part, "--uri", uri)) {
      assertThat(String.join("\n", found.awaitEnd()))
          .contains("Config: steplink.toml", "links are broken", "add --config steplink.toml");
      assertThat(found.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    }
    assertThat(requests).hasValue(0);

    assertThat(check("--config", config).out()).contains("house.fetch");
    assertThat(requests).hasPositiveValue();
  }

  private static void assertEndedByChange(Cli run) {
    assertThat(run.err()).hasLineCount(1).contains("replaced or removed while it was read");
    assertThat(run.out()).isEmpty();
    assertThat(run.code()).isEqualTo(ExitCode.FAULT);
  }

  private Cli check(Object... options) {
    Object[] fixed = {"check", "--model", part, "--uri", uri};
    return Cli.run(Stream.of(fixed, options).flatMap(Arrays::stream).toArray());
  }

  private void replacePart() {
    try {
      assertThat(Cli.run("import", Parts.point(part, 1), "--uri", uri).code()).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String fetch() {
    return "LOAD CSV FROM 'http://127.0.0.1:%d/' AS row".formatted(listener.getAddress().getPort());
  }

  private Path fetchingRule() throws IOException {
    Path rules = Files.createDirectory(folder.resolve("rules"));
    Files.writeString(
        rules.resolve("fetch.cypher"),
        "// id: house.fetch\n// severity: error\n"
            + fetch()
            + "\nMATCH (subject:Datum) RETURN subject");
    return rules;
  }

  private static void setReadOnly(boolean readOnly) {
    ((GraphDatabaseAPI) server.defaultDatabaseService())
        .getDependencyResolver()
        .resolveDependency(Config.class)
        .setDynamic(GraphDatabaseSettings.read_only_database_default, readOnly, "test");
  }
}
