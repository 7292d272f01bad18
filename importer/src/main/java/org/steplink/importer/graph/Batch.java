package org.steplink.importer.graph;

import java.util.List;

/**
 * One transaction's share of a model.
 *
 * @param firstPosition the position of the first node in its graph
 * @param links relationships whose two ends are in this batch or an earlier one
 */
public record Batch(int firstPosition, List<GraphNode> nodes, List<Link> links) {
  /** A reference, with the position of the node that it leaves. */
  public record Link(int source, GraphNode.Edge edge) {}
}
