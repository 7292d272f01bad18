package org.steplink.importer.store.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.Value;
import org.steplink.importer.graph.Batch;
import org.steplink.importer.graph.Batches;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.store.Database;

/** Writes a graph through the driver, in bounded transactions. */
final class BoltWriter {
  private static final int NODES_PER_BATCH = 5_000;

  private static final String CREATE_NODES =
      """
      UNWIND $nodes AS row
      CREATE (n:$($labelSets[row[0]]))
      SET n = row[1]
      RETURN collect(id(n)) AS ids
      """;

  private static final String CREATE_RELATIONSHIPS =
      """
      UNWIND $links AS row
      MATCH (source) WHERE id(source) = row[0]
      MATCH (target) WHERE id(target) = row[1]
      CREATE (source)-[r:$(row[2])]->(target)
      SET r += row[3]
      """;

  private BoltWriter() {}

  /**
   * Commits a whole graph.
   *
   * @param database one whose writes happen once, however often they are retried
   * @return the number of relationships
   */
  static long write(Database database, long model, InstanceGraph graph) {
    long[] nodeIds = new long[graph.size()];
    long relationships = 0;
    Batches batches = new Batches(graph, NODES_PER_BATCH);
    while (batches.hasNext()) {
      Batch batch = batches.next();
      database.write(
          tx -> {
            createNodes(tx, model, batch, nodeIds);
            createRelationships(tx, batch, nodeIds);
            return List.of();
          });
      relationships += batch.links().size();
    }
    return relationships;
  }

  private static void createNodes(TransactionContext tx, long model, Batch batch, long[] nodeIds) {
    Map<List<String>, Integer> labelSets = new LinkedHashMap<>();
    List<Object> rows = new ArrayList<>(batch.nodes().size());
    for (GraphNode node : batch.nodes()) {
      Map<String, Object> properties = new HashMap<>(node.properties());
      properties.put("stepModel", model);
      labelSets.putIfAbsent(node.labels(), labelSets.size());
      rows.add(List.of(labelSets.getOrDefault(node.labels(), 0), properties));
    }
    Map<String, Object> parameters =
        Map.of("nodes", rows, "labelSets", List.copyOf(labelSets.keySet()));
    int position = batch.firstPosition();
    for (Value id : tx.run(CREATE_NODES, parameters).single().get("ids").values()) {
      nodeIds[position++] = id.asLong();
    }
  }

  private static void createRelationships(TransactionContext tx, Batch batch, long[] nodeIds) {
    List<Object> rows = new ArrayList<>(batch.links().size());
    for (Batch.Link link : batch.links()) {
      GraphNode.Edge edge = link.edge();
      rows.add(
          List.of(nodeIds[link.source()], nodeIds[edge.target()], edge.type(), edge.properties()));
    }
    tx.run(CREATE_RELATIONSHIPS, Map.of("links", rows)).consume();
  }
}
