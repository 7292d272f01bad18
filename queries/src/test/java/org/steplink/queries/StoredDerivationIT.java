package org.steplink.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.ModelDump;
import org.steplink.importer.testing.ProjectFiles;
import org.steplink.importer.testing.TestDatabase;

class StoredDerivationIT {
  private final TestDatabase test = TestDatabase.get();
  private final Database database = test.database();

  @Test
  void theVersionFollowsTheSteps() {
    List<Script> steps = new ArrayList<>(Derivation.STEPS);
    assertThat(DerivationStamp.of(steps)).isEqualTo(DerivationStamp.of(Derivation.STEPS));
    Script first = steps.get(0);
    steps.set(
        0, new Script(first.path(), first.header(), first.cypher() + " SET end.isNew = true"));
    assertThat(DerivationStamp.of(steps).version())
        .isNotEqualTo(DerivationStamp.of(Derivation.STEPS).version());
    assertThat(DerivationStamp.of(steps).names()).contains("isNew");
  }

  @Test
  void theVersionFollowsTheRulesAndTheAnalysis() {
    DerivationStamp steps = DerivationStamp.of(Derivation.STEPS);
    List<Script> rules = Scripts.bundledIn("rules");
    DerivationStamp stamp = steps.with(new Versioned("1"), rules);

    assertThat(steps.with(new Versioned("1"), rules)).isEqualTo(stamp);
    assertThat(steps.with(new Versioned("2"), rules).version()).isNotEqualTo(stamp.version());
    assertThat(steps.with(new Versioned("1"), rules.subList(1, rules.size())).version())
        .isNotEqualTo(stamp.version());
    assertThat(stamp.names()).contains("linkStatus", "someAnswer");
  }

  private record Versioned(String version) implements ModelAnalysis {
    @Override
    public List<String> names() {
      return List.of("someAnswer");
    }

    @Override
    public void store(Database database, Scope scope, Instances instances) {
      throw new UnsupportedOperationException();
    }
  }

  /** If this fails for a new step, name what it sets in camelCase, or list it under 'sets'. */
  @Test
  void clearingLeavesExactlyWhatWasLoaded() throws IOException {
    List<StoredModel> models;
    try (Stream<Path> files = Files.walk(ProjectFiles.testData(""))) {
      models = files.filter(file -> file.toString().endsWith(".stp")).map(test::load).toList();
    }
    List<String> loaded = dump(models);
    derive(database, models);
    models.forEach(model -> StoredDerivation.clear(database, model, List.of()));
    List<String> cleared = dump(models);
    assertThat(cleared).hasSameSizeAs(loaded);
    for (int node = 0; node < loaded.size(); node++) {
      assertThat(cleared.get(node)).isEqualTo(loaded.get(node));
    }
  }

  @Test
  void whatOtherStepsDerivedGoesAndAUsersOwnDataStays() {
    StoredModel model = test.load(ProjectFiles.testData("bracket-broken.stp"));
    Map<String, Object> id = Map.of("model", model.id());
    derive(database, List.of(model));
    String first =
        "MATCH (m:StepModel {stepModel: $model}), (n:Instance {stepModel: $model, stepId: 1}) ";
    database.write(first + "SET n:Reviewed, n.reviewedBy = 'me' CREATE (n)-[:SEE_ALSO]->(n)", id);
    List<String> current = dump(List.of(model));
    database.write(
        first
            + """
            SET m.derivation = 'other', m.derivedNames = ['Former', 'formerMark'],
              n:Former, n.formerMark = 1
            CREATE (n)<-[:FOUND_ON {derived: true}]-(:FormerFinding {derived: true})
            """,
        id);
    List<String> former = dump(List.of(model));

    assertThatThrownBy(
            () ->
                database.inOneTransaction(
                    transaction -> {
                      StoredDerivation.deriveAgain(transaction, model);
                      throw new IllegalStateException("stopped before the commit");
                    }))
        .hasMessage("stopped before the commit");
    assertThat(dump(List.of(model))).isEqualTo(former);

    CompletableFuture<Void> other = CompletableFuture.runAsync(() -> refresh(model));
    refresh(model);
    other.join();
    assertThat(dump(List.of(model))).isEqualTo(current);
    assertThat(database.read("MATCH (n:FormerFinding) RETURN n", Map.of())).isEmpty();
  }

  private void refresh(StoredModel model) {
    try (Store store = Store.open(test.address())) {
      StoredDerivation.refresh(store, List.of(model.id()));
    }
  }

  private List<String> dump(List<StoredModel> models) {
    return models.stream().flatMap(model -> ModelDump.of(database, model.id()).stream()).toList();
  }

  private static void derive(Database database, List<StoredModel> models) {
    Derivation.run(database, Scope.of(models));
    StoredDerivation.finish(database, models, ModelAnalysis.Instances.NOT_AT_HAND);
  }
}
