package org.steplink.importer.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.consistency.ConsistencyCheckService;
import org.neo4j.io.layout.Neo4jLayout;
import org.steplink.importer.store.embedded.ThrowAwayStore;
import org.steplink.importer.store.embedded.WarmStore;
import org.steplink.importer.testing.RandomGraph;

/** The ways of filling a store in this process give back what they were given. */
class BulkLoadIT {
  @TempDir Path folder;

  @Test
  void throwAwayStoreGivesBackEveryGraph() {
    List<RandomGraph> graphs = List.of(RandomGraph.of(8, 900), RandomGraph.of(9, 1500));
    try (ThrowAwayStore store = ThrowAwayStore.create()) {
      graphs.forEach(graph -> store.add(graph.asModel("g" + graph.size())));
      for (int i = 0; i < graphs.size(); i++) {
        assertThat(RandomGraph.descriptionOf(store.database(), i + 1))
            .isEqualTo(graphs.get(i).description());
      }
    }
  }

  @Test
  void warmStoreKeepsNothingOfTheRunBefore() {
    try (WarmStore warm = new WarmStore()) {
      for (int size : List.of(700, 6_000, 300)) {
        RandomGraph graph = RandomGraph.of(size, size);
        TemporaryStore store = warm.borrow();
        assertThat(store.add(graph.asModel("g")).id()).isEqualTo(1);
        assertThat(
                store.database().read("MATCH (n) RETURN count(n)", Map.of()).get(0).get(0).asInt())
            .isEqualTo(size + 1);
      }
    }
  }

  @Test
  void givesBackEveryGraphAndStaysConsistentUnderLaterWrites() throws Exception {
    List<RandomGraph> graphs =
        List.of(RandomGraph.of(1, 900), RandomGraph.of(2, 0), RandomGraph.of(3, 4500));
    RandomGraph later = RandomGraph.of(4, 400);
    try (Store store = Store.openOrCreate(new StoreAddress.Folder(folder))) {
      List<StoredModel> models =
          graphs.stream()
              .map(graph -> store.writeInBulk(graph.asModel("g" + graph.size())).model())
              .toList();
      models.forEach(store.importer()::publish);
      for (int i = 0; i < graphs.size(); i++) {
        assertThat(RandomGraph.descriptionOf(store.database(), models.get(i).id()))
            .isEqualTo(graphs.get(i).description());
      }
      assertThat(store.catalogue().all()).containsExactlyInAnyOrderElementsOf(models);

      store.database().write("MATCH (n:Label7) CREATE (n)-[:LATER]->(n) SET n:Marked", Map.of());
      store.importer().remove(List.of(models.get(0)));
      StoredModel added = store.importer().write(later.asModel("later")).model();
      assertThat(added.id()).isEqualTo(4);
      assertThat(RandomGraph.descriptionOf(store.database(), 4)).isEqualTo(later.description());
      assertThat(RandomGraph.descriptionOf(store.database(), 1)).isEmpty();
    }

    Config config = Config.defaults(GraphDatabaseSettings.neo4j_home, folder.resolve("neo4j"));
    ConsistencyCheckService.Result result =
        new ConsistencyCheckService(Neo4jLayout.of(config).databaseLayout("neo4j"))
            .with(config)
            .with(folder.resolve("report.txt"))
            .runFullConsistencyCheck();
    assertThat(result.summary().getTotalInconsistencyCount()).as("%s", result.summary()).isZero();
    assertThat(result.summary().getTotalWarningCount()).as("%s", result.summary()).isZero();
  }
}
