package org.steplink.importer.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Cuts a graph into bounded batches. A relationship goes with the later of its two ends, because
 * Neo4j links a node far more cheaply in the transaction that creates it.
 */
public final class Batches implements Iterator<Batch> {
  private static final int LINKS_PER_NODE = 3;

  private final InstanceGraph graph;
  private final int nodesPerBatch;
  private final Map<Integer, List<Batch.Link>> waitingForBlock = new HashMap<>();
  private final Queue<Batch.Link> ready = new ArrayDeque<>();
  private int position;

  public Batches(InstanceGraph graph, int nodesPerBatch) {
    this.graph = graph;
    this.nodesPerBatch = nodesPerBatch;
  }

  @Override
  public boolean hasNext() {
    return position < graph.size() || !ready.isEmpty();
  }

  @Override
  public Batch next() {
    int first = position;
    List<GraphNode> nodes = ready.isEmpty() ? nextBlock() : List.of();
    List<Batch.Link> links = new ArrayList<>();
    while (!ready.isEmpty() && links.size() < nodesPerBatch * LINKS_PER_NODE) {
      links.add(ready.remove());
    }
    return new Batch(first, nodes, links);
  }

  private List<GraphNode> nextBlock() {
    int block = position / nodesPerBatch;
    int end = Math.min(graph.size(), position + nodesPerBatch);
    List<GraphNode> nodes = new ArrayList<>(end - position);
    for (; position < end; position++) {
      GraphNode node = graph.node(position);
      nodes.add(node);
      for (GraphNode.Edge edge : node.edges()) {
        int due = Math.max(block, edge.target() / nodesPerBatch);
        waitingForBlock
            .computeIfAbsent(due, unused -> new ArrayList<>())
            .add(new Batch.Link(position, edge));
      }
    }
    List<Batch.Link> due = waitingForBlock.remove(block);
    if (due != null) {
      ready.addAll(due);
    }
    return nodes;
  }
}
