package org.steplink.importer.store;

import java.util.List;
import org.steplink.importer.graph.GraphNode;

/**
 * One transaction's share of a model.
 *
 * @param firstPosition the position of the first node in its graph
 * @param links relationships whose two ends are in this batch or an earlier one
 */
record Batch(int firstPosition, List<GraphNode> nodes, List<Link> links) {
  /** A reference, with the position of the node that it leaves. */
  record Link(int source, GraphNode.Edge edge) {}
}
