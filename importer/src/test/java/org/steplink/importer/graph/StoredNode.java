package org.steplink.importer.graph;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.neo4j.driver.Record;

/** A node as a Cypher query sees it: arrays are lists, and references lead to instance ids. */
record StoredNode(List<String> labels, Map<String, Object> properties, List<Link> links) {
  record Link(String type, long target, Map<String, Object> properties) {}

  static final String OF_MODEL =
      """
      MATCH (n:Instance {stepModel: $model}) WHERE n.stepId IS NOT NULL
      RETURN n, [(n)-[r]->(m) WHERE r.derived IS NULL | {r: r, target: m.stepId}] AS links
      """;

  static StoredNode of(Record row) {
    var node = row.get("n").asNode();
    return new StoredNode(
        StreamSupport.stream(node.labels().spliterator(), false).toList(),
        node.asMap(),
        row.get("links")
            .asList(
                link ->
                    new Link(
                        link.get("r").asRelationship().type(),
                        link.get("target").asLong(),
                        link.get("r").asMap())));
  }

  /** Every node of a graph that has not been stored, in order. */
  static List<StoredNode> of(InstanceGraph graph) {
    List<GraphNode> nodes = IntStream.range(0, graph.size()).mapToObj(graph::node).toList();
    return nodes.stream().map(node -> of(node, nodes)).toList();
  }

  private static StoredNode of(GraphNode node, List<GraphNode> all) {
    Map<String, Object> properties = new HashMap<>(node.properties());
    properties.replaceAll((key, value) -> value.getClass().isArray() ? asList(value) : value);
    List<Link> links =
        node.edges().stream()
            .map(e -> new Link(e.type(), id(all.get(e.target()).properties()), e.properties()))
            .toList();
    return new StoredNode(node.labels(), properties, links);
  }

  long id() {
    return id(properties);
  }

  private static long id(Map<String, Object> properties) {
    return (Long) Objects.requireNonNull(properties.get("stepId"));
  }

  /** A list property; empty if the node lacks it. */
  List<?> list(String key) {
    return (List<?>) properties.getOrDefault(key, List.of());
  }

  /** Each structure fault as {@code kind: detail}. */
  List<String> faults() {
    return IntStream.range(0, list("stepFaults").size())
        .mapToObj(i -> list("stepFaults").get(i) + ": " + list("stepFaultDetails").get(i))
        .toList();
  }

  private static List<Object> asList(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
  }
}
