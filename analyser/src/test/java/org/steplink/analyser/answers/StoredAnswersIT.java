package org.steplink.analyser.answers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.harness.Neo4j;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.testing.Harness;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.queries.rules.RuleCatalogue;

class StoredAnswersIT {
  private static final String FINDINGS =
      """
      MATCH (m:StepModel {path: $path})-[:HAS_FINDING]->(f)-[:FOUND_ON]->(instance)
      RETURN f.rule, f.severity, instance.stepId, f.line, f.message, f.remedy ORDER BY f.rank
      """;
  private static final String SUBJECTS =
      """
      MATCH (m:StepModel {path: $path}) MATCH (s:Subject {stepModel: m.stepModel})
      RETURN s.stepId, s.pmiCaption, coalesce(s.measureVerdict, ''), coalesce(s.measureDetail, '')
      ORDER BY s.stepId
      """;

  @TempDir Path temp;

  // The fixtures break every Cypher rule, and the NIST file takes a new store's fast path.
  @Test
  void aNewStoreHoldsWhatCheckSaysOfTheFiles() throws IOException {
    String fixtures = ProjectFiles.testData("fixtures").toRealPath().toString();
    String nist =
        ProjectFiles.corpus("nist/nist_ftc_06_asme1_ap242-e2.stp").toRealPath().toString();
    Path db = temp.resolve("db");

    Run imported = Run.of("import", fixtures, nist, "--db", db.toString());
    JsonNode checked =
        new ObjectMapper().readTree(Run.of("check", fixtures, nist, "--format=json").out());

    assertThat(imported.code()).as(imported.err()).isZero();
    assertThat(checked.findValuesAsText("rule"))
        .hasSizeGreaterThan(300)
        .anyMatch(rule -> RuleCatalogue.bundled().find(rule).orElseThrow().isJava());
    try (Store store = Store.open(new StoreAddress.Folder(db))) {
      for (JsonNode file : checked.get("files")) {
        String path = file.get("path").asText();
        assertThat(rows(store, FINDINGS, path))
            .as(path)
            .isEqualTo(rows(file.get("findings"), "rule severity id line message remedy"));
        assertThat(rows(store, SUBJECTS, path))
            .as(path)
            .isEqualTo(
                rows(file.get("links"), "id caption measurement/verdict measurement/detail"));
      }
    }
  }

  @Test
  void aReaderOfAnOutdatedModelIsToldWhatToDo() {
    try (Neo4j server = Harness.start(false)) {
      String uri = server.boltURI().toString();
      String file = ProjectFiles.testData("fixtures/cycle/cycles.stp").toString();
      assertThat(Run.of("import", file, "--uri", uri).code()).isZero();
      readOnly(server, true);
      assertThat(Run.of("query", "findings", "--uri", uri).out()).contains("cycle.");

      readOnly(server, false);
      server
          .defaultDatabaseService()
          .executeTransactionally("MATCH (m:StepModel) REMOVE m.derivation");
      readOnly(server, true);
      Run refused = Run.of("query", "findings", "--uri", uri);

      assertThat(refused.code()).isEqualTo(3);
      assertThat(refused.err()).contains("cycles.stp", "as a user who can write").hasLineCount(1);
    }
  }

  private static void readOnly(Neo4j server, boolean on) {
    ((GraphDatabaseAPI) server.defaultDatabaseService())
        .getDependencyResolver()
        .resolveDependency(Config.class)
        .setDynamic(
            GraphDatabaseSettings.read_only_databases, on ? Set.of("neo4j") : Set.of(), "test");
  }

  private static List<List<String>> rows(Store store, String cypher, String path) {
    return store.database().read(cypher, Map.of("path", path)).stream()
        .map(row -> row.values().stream().map(value -> "" + value.asObject()).toList())
        .toList();
  }

  private static List<List<String>> rows(JsonNode array, String fields) {
    List<List<String>> rows = new ArrayList<>();
    for (JsonNode each : array) {
      rows.add(Stream.of(fields.split(" ")).map(field -> each.at("/" + field).asText()).toList());
    }
    return rows;
  }
}
