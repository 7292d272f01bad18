package org.steplink.analyser.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.steplink.analyser.query.NamedQuery;
import org.steplink.analyser.samples.Bracket;
import org.steplink.analyser.testing.Chromium;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.testing.ProjectFiles;

class ServerIT {
  @TempDir private static Path temp;
  private static Path store;
  private static Server server;

  @BeforeAll
  static void serveAndImport() {
    store = temp.resolve("store");
    server = Server.start(store, new Ports(0, 0));
    Run imported =
        onStore(
            "import",
            ProjectFiles.testData("bracket-broken.stp").toString(),
            ProjectFiles.testData("bracket-rev-b.stp").toString());
    assertThat(imported.code()).as(imported.err()).isZero();
  }

  @AfterAll
  static void stop() {
    server.close();
    assertThat(store.resolve("server.properties")).doesNotExist();
  }

  @Test
  void otherCommandsFindTheServer() throws IOException {
    assertThat(onStore("query", "broken-links", "-p", "model=bracket-broken.stp").out())
        .endsWith("6 rows\n");

    long face = Bracket.broken().sample().id("right face");
    Run impact = onStore("impact", "bracket-broken.stp", "#" + face, "--format", "json");
    JsonNode first = new ObjectMapper().readTree(impact.out()).at("/affected/0");
    assertThat(first.get("kind").asText()).isEqualTo("dimension");
    assertThat(first.at("/via/0").asLong()).isEqualTo(face);
    assertThat(onStore("impact", "bracket-broken.stp", "" + face).out())
        .contains(
            "80 ±0.2",
            "[broken]",
            "… → #",
            "saved view 'overview'",
            "Affected: 1 dimension, 1 annotation.");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyTheOwnerReadsThePassword() throws IOException {
    assertThat(Files.getPosixFilePermissions(store.resolve("server.properties")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void wrongPasswordIsRefused() {
    try (Driver driver =
        GraphDatabase.driver(server.boltUri(), AuthTokens.basic("neo4j", "neo4j"))) {
      assertThatThrownBy(driver::verifyConnectivity).isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void cypherReadsNoFileAndFetchesNothing() throws IOException {
    Path file = Files.writeString(temp.resolve("local.csv"), "content\n");
    AtomicInteger requests = new AtomicInteger();
    HttpServer site = HttpServer.create(Loopback.address(Loopback.IPV4, 0), 0);
    site.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    site.start();
    try {
      String load = "LOAD CSV FROM $url AS row RETURN row";
      assertThat(onStore("query", load, "-p", "url=" + file.toUri()).err())
          .contains("allow_csv_import_from_file_urls");
      assertThat(
              onStore(
                      "query",
                      load,
                      "-p",
                      "url=http://127.0.0.1:" + site.getAddress().getPort() + "/")
                  .err())
          .contains("blocked");
      assertThat(requests).hasValue(0);
    } finally {
      site.stop(0);
    }
  }

  @Test
  void siteGivesOnlyBrowsersFiles() throws Exception {
    assertThat(get("/browser/").body()).contains("Neo4j Browser");
    assertThat(get("/").body()).contains(server.boltUri());
    assertThat(get("/browser/../cypher/README.md").statusCode()).isEqualTo(404);
    assertThat(get("/steplink/absent.html").statusCode()).isEqualTo(404);
    assertThat(get("/cypher/README.md").statusCode()).isEqualTo(404);
  }

  @Test
  void takenPortAndServedStoreAreExplained() {
    String port = "" + URI.create(server.boltUri()).getPort();
    Run taken =
        Run.of(
            "serve",
            "--db",
            temp.resolve("other").toString(),
            "--http-port",
            "0",
            "--bolt-port",
            port);

    assertThat(taken.code()).isEqualTo(2);
    assertThat(taken.err()).contains("port " + port, "--bolt-port");
    assertThat(temp.resolve("other")).doesNotExist();
    assertThat(onStore("serve").err())
        .contains("is being served already")
        .doesNotContain(server.password());
  }

  @Test
  void exportHoldsEveryQueryAndEndsWithTheChosenColours() {
    Path folder = temp.resolve("export");

    assertThat(Run.of("serve", "--export", folder.toString()).code()).isZero();
    assertThat(NamedQuery.all())
        .allSatisfy(
            query ->
                assertThat(folder.resolve("guide.html"))
                    .content()
                    .contains("<h3>" + query.name() + "</h3>"));
    assertThat(folder.resolve("style.grass"))
        .content()
        .containsSubsequence("node.Instance ", "node.Face ", "node.BrokenLink ");
    assertThat(GraphStyle.grass().lines().filter(rule -> rule.contains(" color:")))
        .hasSizeBetween(13, 50);
  }

  @Test
  void bothLoopbacksAreOursAndLeadToTheOneAddress() throws Exception {
    assumeTrue(Loopback.hosts().contains(Loopback.IPV6), "this machine has no IPv6");
    int http = URI.create(server.browserAddress()).getPort();
    String bolt = server.boltUri().replace(Loopback.IPV4, Loopback.IPV6);

    assertThat(server.browserAddress() + get("/").body() + get("/steplink/guide.html").body())
        .doesNotContain("localhost");
    assertThat(
            get(URI.create("http://[::1]:" + http + "/browser/")).headers().firstValue("Location"))
        .hasValue(server.browserAddress());
    try (Driver driver =
        GraphDatabase.driver(bolt, AuthTokens.basic(server.user(), server.password()))) {
      assertThat(driver.executableQuery("MATCH (m:StepModel) RETURN m").execute().records())
          .hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"--http-port, --bolt-port", "--bolt-port, --http-port"})
  void aPortThatIsTakenOnlyForIpv6IsRefused(String taken, String free) throws IOException {
    assumeTrue(Loopback.hosts().contains(Loopback.IPV6), "this machine has no IPv6");
    try (ServerSocket other = new ServerSocket()) {
      other.bind(Loopback.address(Loopback.IPV6, 0));
      String port = "" + other.getLocalPort();

      Run run = Run.of("serve", "--db", temp.resolve("other").toString(), taken, port, free, "0");

      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("port " + port, "[::1]", taken);
    }
  }

  @Test
  void browserGoesFromThePasswordToBrokenLinksAndValues() throws IOException {
    try (Chromium chromium = Chromium.start()) {
      BrowserPage page = new BrowserPage(chromium);
      page.logIn(server);
      page.awaitGuide();
      chromium.screenshot("guide");
      page.runFirstSlide();

      List<String> colours = page.nodeColours();
      assertThat(colours).contains("#d32f2f", "#ef7c1b", "#8dcc93", "#ffc454");
      assertThat(page.nodeCaptions()).anyMatch(caption -> caption.startsWith("50 ±0.2"));
      chromium.screenshot("browser");

      // By now Browser has added its own rules, for the labels that the sheet leaves out.
      page.runFromGuide("broken-links");
      page.awaitNodes(2 * colours.size());
      assertThat(page.nodeColours()).hasSameElementsAs(colours);

      page.backToFirstSlide();
      page.runFromGuide("mismatches");
      page.awaitCell("⌀20 +0.05/-0");
      chromium.screenshot("mismatches");
      assertThat(page.hostsTried()).containsExactly(Loopback.IPV4);
    }
  }

  private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    URI uri = URI.create("http://" + URI.create(server.browserAddress()).getAuthority() + path);
    return get(uri);
  }

  private static HttpResponse<String> get(URI uri) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
  }

  private static Run onStore(String... arguments) {
    return Run.of(
        Stream.concat(Stream.of(arguments), Stream.of("--db", store.toString()))
            .toArray(String[]::new));
  }
}
