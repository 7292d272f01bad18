package org.steplink.analyser.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.steplink.analyser.samples.StoredSample;
import org.steplink.analyser.testing.Run;
import org.steplink.importer.store.Store;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.StoredDerivation;

class QueryCommandIT {
  // Or the first query would derive whatever other tests have left in the shared database.
  @BeforeAll
  static void passOtherModelsAsCurrent() {
    try (Store store = Store.open(TestDatabase.get().address())) {
      StoredDerivation.stamp(store.database(), store.catalogue().all(), Map.of());
    }
  }

  @Test
  void listsEveryName() {
    Run run = Run.of("query");

    assertThat(run.code()).isZero();
    assertThat(NamedQuery.all())
        .allSatisfy(query -> assertThat(run.out()).contains("  " + query.name() + "\n"));
  }

  @Test
  void writesAnAlignedTable() {
    Run run = query("UNWIND [[1, 'a'], [100, null]] AS row RETURN row[0] AS n, row[1] AS text");

    assertThat(run.out()).isEqualTo("n    text\n1    a\n100\n2 rows\n");
  }

  @Test
  void namedQueryGivesWholeNodesInJson() throws IOException {
    StoredSample bracket = StoredSample.bracket();
    Run run =
        query(
            "datum-users",
            "-p",
            "model=" + bracket.model().id(),
            "--param",
            "datum=C",
            "--format",
            "json");

    JsonNode rows = new ObjectMapper().readTree(run.out()).get("rows");
    assertThat(rows).hasSize(2);
    assertThat(rows.at("/0/tolerance/properties/stepId").asLong())
        .isEqualTo(bracket.id("bore position"));
    assertThat(rows.at("/0/path/relationships/0/type").asText()).isEqualTo("CITES");
  }

  @Test
  void parametersKeepTheirTypes() {
    Run run =
        query(
            "RETURN $id + 1 AS a, $list[1] AS b, $text AS c, $quoted + 1 AS d",
            "--format",
            "csv",
            "-p",
            "id=#853",
            "-p",
            "list=[1, -2.5]",
            "-p",
            "text=1 or 2=2",
            "-p",
            "quoted=\"7\"");

    assertThat(run.out()).isEqualTo("a,b,c,d\r\n854,-2.5,1 or 2=2,71\r\n");
  }

  @Test
  void textStaysText() {
    assertThat(query("RETURN $t AS t", "-p", "t=\u001b[2J").out())
        .isEqualTo("t\n\\u001b[2J\n1 row\n");
    assertThat(query("RETURN $t AS t", "-p", "t==1+1", "--format", "csv").out()).contains("'=1+1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE (:ReadOnlyProbe)",
        "CREATE INDEX read_only_probe FOR (n:ReadOnlyProbe) ON (n.x)",
        "CALL db.createLabel('ReadOnlyProbe')",
        "CALL () { CREATE (:ReadOnlyProbe) } IN TRANSACTIONS",
        "CREATE USER probe SET PASSWORD 'not a secret'"
      })
  void changesNothingWithoutWrite(String cypher) {
    assertThat(query(cypher).code()).isEqualTo(2);
    assertThat(query("CALL db.labels()").out()).doesNotContain("ReadOnlyProbe");
  }

  @Test
  void writesWhenAllowed() {
    assertThat(query("CREATE (:WriteProbe)").err()).contains("--write");
    assertThat(query("--write", "CREATE (:WriteProbe)").out()).contains("nodes created: 1");
    assertThat(query("--write", "MATCH (n:WriteProbe) DELETE n").out())
        .contains("nodes deleted: 1");
  }

  @Test
  void endlessQueryIsStopped() {
    Run run =
        query(
            "--timeout",
            "1",
            "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN sum(a % b)");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("stopped after 1 s");
  }

  @Test
  void mistakesAreExplained() {
    assertThat(query("broken").err()).contains("no query is named 'broken'");
    assertThat(query("models", "-p", "face=1").err())
        .contains("has no parameter 'face'; it takes model");
    assertThat(query("models", "-p", "model=absent.stp").err()).contains("absent.stp");
    Run syntax = query("MATCH (n RETURN n");
    assertThat(syntax.code()).isEqualTo(2);
    assertThat(syntax.err()).contains("line 1").doesNotContain("\tat ");
  }

  private static Run query(String... arguments) {
    Stream<String> command = Stream.of("query", "--uri", TestDatabase.get().address().uri());
    return Run.of(Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
  }
}
