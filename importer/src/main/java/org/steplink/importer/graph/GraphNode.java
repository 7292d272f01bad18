package org.steplink.importer.graph;

import java.util.List;
import java.util.Map;
import org.steplink.importer.PublicApi;

/**
 * A node to be stored, with the relationships that leave it. The loader adds {@code stepModel}.
 *
 * @param properties strings, longs, doubles, booleans, and arrays of one of those
 */
@PublicApi
public record GraphNode(List<String> labels, Map<String, Object> properties, List<Edge> edges) {
  /**
   * A reference.
   *
   * @param target the position of the referenced node in its {@link InstanceGraph}
   */
  public record Edge(String type, int target, Map<String, Object> properties) {}
}
