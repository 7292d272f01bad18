package org.steplink.importer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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
}
