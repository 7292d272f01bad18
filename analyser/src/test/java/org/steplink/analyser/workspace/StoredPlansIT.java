package org.steplink.analyser.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;
import org.steplink.analyser.check.CheckReport;
import org.steplink.analyser.check.Checker;
import org.steplink.analyser.testing.TracedModels;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.part21.ReadOptions;
import org.steplink.importer.store.engine.plans.PlanLibrary;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;
import org.steplink.queries.Preplanning;
import org.steplink.queries.Scope;
import org.steplink.queries.Scripts;

/** The embedded store runs the build's plans, and Neo4j Harness plans for itself. */
class StoredPlansIT {
  private static Workspace embedded;

  @BeforeAll
  static void loadTheFixtures() {
    embedded =
        Workspace.ofFiles(
            List.of(
                ProjectFiles.testData("fixtures").toString(),
                ProjectFiles.testData("bracket-broken.stp").toString()),
            ImportSettings.defaults());
  }

  @AfterAll
  static void close() {
    embedded.close();
  }

  @Test
  void everyRuleHasAPlanForBothKindsOfStore() {
    for (Scope scope : List.of(embedded.scope(), Scope.of(embedded.scope().models()))) {
      assertThat(Scripts.bundledIn("rules"))
          .hasSizeGreaterThan(200)
          .filteredOn(rule -> !PlanLibrary.knows(scope.limit(rule, Map.of()).cypher()))
          .isEmpty();
    }
  }

  @Test
  void planningAheadChangesNothing() {
    String count = "MATCH (n) OPTIONAL MATCH (n)-[r]->() RETURN count(DISTINCT n), count(r)";
    List<Record> before = embedded.database().read(count, Map.of());

    Preplanning.start(embedded.database(), embedded.scope()).close();

    assertThat(embedded.database().read(count, Map.of())).isEqualTo(before);
  }

  @Test
  void storedPlansFindWhatFreshOnesDo() {
    List<String> names =
        TracedModels.load(
                embedded.inputs().stream()
                    .map(input -> Part21Reader.read(input.source(), ReadOptions.DEFAULTS))
                    .toList(),
                "fixture.stp")
            .stream()
            .map(model -> String.valueOf(model.id()))
            .toList();

    try (Workspace planned = Workspace.ofStore(TestDatabase.get().address(), names)) {
      assertThat(findings(embedded)).hasSizeGreaterThan(500).isEqualTo(findings(planned));
    }
  }

  @Test
  void aStepWithAStoredPlanCannotWriteInAReadTransaction() {
    Scope.Statement step =
        embedded.scope().limit(Scripts.bundled("derive/walks/205-mapped-into"), Map.of());

    assertThat(PlanLibrary.knows(step.cypher())).isTrue();
    assertThatThrownBy(() -> embedded.database().read(step.cypher(), step.parameters()))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("not allowed");
  }

  private static List<String> findings(Workspace workspace) {
    CheckReport report = new Checker().check(workspace, false);
    assertThat(report.ruleFaults()).isEmpty();
    return report
        .findings()
        .map(found -> found.rule().id() + " #" + found.id() + " " + found.message())
        .toList();
  }
}
