package org.steplink.importer.graph;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Cuts a graph into batches that are bounded in number and in bytes. A relationship goes with the
 * later of its two ends, because Neo4j links a node far more cheaply in the transaction that
 * creates it.
 */
public final class Batches implements Iterator<Batch> {
  /** A batch ends with the node whose properties reach this: one mesh can outweigh a whole part. */
  static final long BYTES_PER_BATCH = 4 << 20;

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
    List<GraphNode> nodes = ready.isEmpty() ? nextNodes() : List.of();
    List<Batch.Link> links = new ArrayList<>();
    while (!ready.isEmpty() && links.size() < nodesPerBatch * LINKS_PER_NODE) {
      links.add(ready.remove());
    }
    return new Batch(first, nodes, links);
  }

  /** The rest of the current block of positions, or as much of it as is not too heavy. */
  private List<GraphNode> nextNodes() {
    int block = position / nodesPerBatch;
    int end = Math.min(graph.size(), (block + 1) * nodesPerBatch);
    List<GraphNode> nodes = new ArrayList<>(end - position);
    for (long bytes = 0; position < end && bytes < BYTES_PER_BATCH; position++) {
      GraphNode node = graph.node(position);
      nodes.add(node);
      for (Object value : node.properties().values()) {
        bytes += bytes(value);
      }
      for (GraphNode.Edge edge : node.edges()) {
        waitFor(Math.max(block, edge.target() / nodesPerBatch), new Batch.Link(position, edge));
      }
    }
    List<Batch.Link> due = waitingForBlock.remove(block);
    for (Batch.Link link : due == null ? List.<Batch.Link>of() : due) {
      if (link.edge().target() < position) {
        ready.add(link);
      } else {
        waitFor(block, link);
      }
    }
    return nodes;
  }

  private void waitFor(int block, Batch.Link link) {
    waitingForBlock.computeIfAbsent(block, unused -> new ArrayList<>()).add(link);
  }

  private static long bytes(Object value) {
    if (value instanceof String text) {
      return (long) Long.BYTES + text.length();
    }
    if (value instanceof String[] texts) {
      long sum = 0;
      for (String text : texts) {
        sum += bytes(text);
      }
      return sum;
    }
    return value.getClass().isArray() ? (long) Long.BYTES * Array.getLength(value) : Long.BYTES;
  }
}
