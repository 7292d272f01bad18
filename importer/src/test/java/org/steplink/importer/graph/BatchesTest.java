package org.steplink.importer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.steplink.importer.testing.RandomGraph;

class BatchesTest {
  @Test
  void areBoundedAndHoldEveryRelationshipOnceAfterBothItsEnds() {
    RandomGraph graph = RandomGraph.of(7, 503);
    List<GraphNode> nodes = new ArrayList<>();
    List<GraphNode.Edge> edges = new ArrayList<>();

    new Batches(graph, 2)
        .forEachRemaining(
            batch -> {
              assertThat(batch.firstPosition()).isEqualTo(nodes.size());
              assertThat(batch.nodes()).hasSizeLessThanOrEqualTo(2);
              assertThat(batch.links()).hasSizeLessThanOrEqualTo(6);
              nodes.addAll(batch.nodes());
              for (Batch.Link link : batch.links()) {
                assertThat(link.edge().target()).isLessThan(nodes.size());
                assertThat(nodes.get(link.source()).edges()).contains(link.edge());
                edges.add(link.edge());
              }
            });

    assertThat(nodes).isEqualTo(graph.nodes());
    assertThat(edges)
        .containsExactlyInAnyOrderElementsOf(
            nodes.stream().flatMap(node -> node.edges().stream()).toList());
  }

  @Test
  void endWhenTheirPropertiesAreHeavy() {
    Map<String, Object> mesh = Map.of("points", new double[(int) Batches.BYTES_PER_BATCH / 16]);
    List<GraphNode> nodes = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      nodes.add(new GraphNode(List.of(), mesh, List.of(new GraphNode.Edge("TO", 6 - i, Map.of()))));
    }
    List<Batch> batches = new ArrayList<>();

    new Batches(new RandomGraph(nodes), 5).forEachRemaining(batches::add);

    assertThat(batches).map(batch -> batch.nodes().size()).containsExactly(2, 2, 1, 2);
    assertThat(batches).map(batch -> batch.links().size()).containsExactly(0, 1, 2, 4);
  }
}
