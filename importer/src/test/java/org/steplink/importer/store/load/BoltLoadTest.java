package org.steplink.importer.store.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.Store;
import org.steplink.importer.store.StoreAddress;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.testing.RandomGraph;
import org.steplink.importer.testing.TestDatabase;

class BoltLoadTest {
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
