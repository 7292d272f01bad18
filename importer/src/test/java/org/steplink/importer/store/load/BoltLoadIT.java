package org.steplink.importer.store.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.RandomGraph;
import org.steplink.importer.testing.TestDatabase;

class BoltLoadIT {
  private final StoreAddress server = TestDatabase.get().address();
  private final Database database = TestDatabase.get().database();

  @Test
  void givesBackAGraphOfSeveralBatchesAndRemovesAllOfIt() {
    RandomGraph graph = RandomGraph.of(5, 5_300);
    try (Store store = Store.open(server)) {
      StoredModel model = store.importer().write(graph.asModel("/bolt/large")).model();
      assertThat(store.catalogue().all()).doesNotContain(model);

      store.importer().publish(model);
      assertThat(store.catalogue().named(List.of("/bolt/large"))).containsExactly(model);
      assertThat(RandomGraph.descriptionOf(database, model.id())).isEqualTo(graph.description());

      store.importer().remove(List.of(model));
      assertThat(nodesOf(model)).isZero();
    }
  }

  @Test
  void findsPlaceholdersAgainInALaterTransaction() {
    List<GraphNode.Edge> edges = new ArrayList<>();
    for (int i = 0; i < 15_010; i++) {
      edges.add(new GraphNode.Edge("ITEMS", 1 + i % 2, Map.of()));
    }
    RandomGraph graph =
        new RandomGraph(
            List.of(
                new GraphNode(List.of("Instance"), Map.of("stepId", 7L), edges),
                new GraphNode(List.of("Dangling"), Map.of("stepId", 8L), List.of()),
                new GraphNode(List.of("External"), Map.of("stepId", 9L), List.of())));
    try (Store store = Store.open(server)) {
      StoredModel model = store.importer().write(graph.asModel("/bolt/placeholders")).model();

      assertThat(
              database.read(
                  "MATCH (:Instance {stepModel: $model, stepId: 7})-->(end) RETURN end.stepId, count(*)",
                  Map.of("model", model.id())))
          .map(row -> row.values().toString())
          .containsExactlyInAnyOrder("[8, 7505]", "[9, 7505]");
    }
  }

  @Test
  void clearsTheWorkOfAnImporterOnlyOnceItHasGone() {
    try (Store cleaner = Store.open(server)) {
      StoredModel model;
      try (Store writer = Store.open(server)) {
        model = writer.importer().write(RandomGraph.of(6, 20).asModel("/bolt/live")).model();
        cleaner.importer().clearRemains();
        assertThat(nodesOf(model)).isEqualTo(21);
      }
      assertThat(cleaner.importer().clearRemains()).isPositive();
      assertThat(nodesOf(model)).isZero();
    }
  }

  @Test
  void anImporterWhoseLeaseRanOutCanNeitherWriteNorPublish() {
    try (Store cleaner = Store.open(server);
        Store sleeper = Store.open(server)) {
      Importer importer = sleeper.importer();
      StoredModel model = importer.write(RandomGraph.of(7, 20).asModel("/bolt/slept")).model();
      // A renewal may come at any moment, and would rightly save the model.
      for (int attempt = 0; attempt < 3 && nodesOf(model) > 0; attempt++) {
        database.write(
            """
            MATCH (m:StepModel {stepModel: $model}), (i:StepImporter) WHERE i.id = m.importer
            SET i.renewed = i.renewed - $silence
            """,
            Map.of("model", model.id(), "silence", Lease.TERM.toMillis() + 1));
        cleaner.importer().clearRemains();
      }

      assertThatThrownBy(() -> importer.writingTo(List.of(model)).write("CREATE ()", Map.of()))
          .hasMessageContaining("another one cleared its work");
      assertThatThrownBy(() -> importer.publish(model))
          .hasMessageContaining("another one cleared its work");
    }
  }

  private long nodesOf(StoredModel model) {
    return database
        .read("MATCH (n {stepModel: $model}) RETURN count(n)", Map.of("model", model.id()))
        .get(0)
        .get(0)
        .asLong();
  }
}
