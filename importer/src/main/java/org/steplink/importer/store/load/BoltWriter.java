package org.steplink.importer.store.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.driver.TransactionContext;
import org.neo4j.driver.Value;
import org.steplink.importer.graph.Batch;
import org.steplink.importer.graph.Batches;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.store.Database;

/**
 * Writes a graph through the driver, in bounded transactions. Neo4j vouches for an element id only
 * within one transaction, so the nodes of earlier ones are found again by their instance numbers.
 */
final class BoltWriter {
  private static final int NODES_PER_BATCH = 5_000;

  // The hint keeps a plan that was made while the database was empty from scanning the model.
  private static final String FIND_INSTANCES =
      """
      UNWIND $ids AS stepId
      MATCH (n:Instance {stepModel: $model, stepId: stepId})
      USING INDEX SEEK n:Instance(stepModel, stepId)
      RETURN collect([stepId, elementId(n)]) AS found
      """;

  private static final String FIND_PLACEHOLDERS =
      """
      CALL () {
        MATCH (n:Dangling {stepModel: $model}) RETURN n
        UNION ALL MATCH (n:External {stepModel: $model}) RETURN n
      }
      WITH n WHERE n.stepId IN $ids
      RETURN collect([n.stepId, elementId(n)]) AS found
      """;

  private static final String CREATE_NODES =
      """
      UNWIND $nodes AS row
      CREATE (n:$($labelSets[row[0]]))
      SET n = row[1]
      RETURN collect([row[1].stepId, elementId(n)]) AS found
      """;

  private static final String CREATE_RELATIONSHIPS =
      """
      UNWIND $links AS row
      MATCH (source) WHERE elementId(source) = row[0]
      MATCH (target) WHERE elementId(target) = row[1]
      CREATE (source)-[r:$(row[2])]->(target)
      SET r += row[3]
      """;

  private final long model;
  private final long[] stepIds;
  private final BitSet placeholders = new BitSet();

  private BoltWriter(long model, int size) {
    this.model = model;
    stepIds = new long[size];
  }

  /**
   * Commits a whole graph.
   *
   * @param database one whose writes happen once, however often they are retried
   * @return the number of relationships
   */
  static long write(Database database, long model, InstanceGraph graph) {
    BoltWriter writer = new BoltWriter(model, graph.size());
    long relationships = 0;
    Batches batches = new Batches(graph, NODES_PER_BATCH);
    while (batches.hasNext()) {
      Batch batch = batches.next();
      writer.remember(batch);
      database.write(
          tx -> {
            writer.write(tx, batch);
            return List.of();
          });
      relationships += batch.links().size();
    }
    return relationships;
  }

  private void remember(Batch batch) {
    int position = batch.firstPosition();
    for (GraphNode node : batch.nodes()) {
      placeholders.set(position, !node.labels().contains("Instance"));
      stepIds[position++] = (Long) Objects.requireNonNull(node.properties().get("stepId"));
    }
  }

  private void write(TransactionContext tx, Batch batch) {
    Map<Long, Value> elementIds = new HashMap<>();
    findEarlierEnds(tx, batch, elementIds);
    collect(tx, CREATE_NODES, nodeRows(batch), elementIds);
    List<Object> rows = new ArrayList<>(batch.links().size());
    for (Batch.Link link : batch.links()) {
      GraphNode.Edge edge = link.edge();
      rows.add(
          List.of(
              elementId(link.source(), elementIds),
              elementId(edge.target(), elementIds),
              edge.type(),
              edge.properties()));
    }
    tx.run(CREATE_RELATIONSHIPS, Map.of("links", rows)).consume();
  }

  private Value elementId(int position, Map<Long, Value> elementIds) {
    return Objects.requireNonNull(
        elementIds.get(stepIds[position]), "a node was deleted while its model was imported");
  }

  private void findEarlierEnds(TransactionContext tx, Batch batch, Map<Long, Value> elementIds) {
    BitSet ends = new BitSet();
    for (Batch.Link link : batch.links()) {
      ends.set(link.source());
      ends.set(link.edge().target());
    }
    Map<String, List<Long>> wanted = new HashMap<>();
    ends.get(0, batch.firstPosition()).stream()
        .forEach(
            end ->
                wanted
                    .computeIfAbsent(
                        placeholders.get(end) ? FIND_PLACEHOLDERS : FIND_INSTANCES,
                        statement -> new ArrayList<>())
                    .add(stepIds[end]));
    wanted.forEach(
        (statement, ids) -> collect(tx, statement, Map.of("model", model, "ids", ids), elementIds));
  }

  private Map<String, Object> nodeRows(Batch batch) {
    Map<List<String>, Integer> labelSets = new LinkedHashMap<>();
    List<Object> rows = new ArrayList<>(batch.nodes().size());
    for (GraphNode node : batch.nodes()) {
      Map<String, Object> properties = new HashMap<>(node.properties());
      properties.put("stepModel", model);
      labelSets.putIfAbsent(node.labels(), labelSets.size());
      rows.add(List.of(labelSets.getOrDefault(node.labels(), 0), properties));
    }
    return Map.of("nodes", rows, "labelSets", List.copyOf(labelSets.keySet()));
  }

  private static void collect(
      TransactionContext tx,
      String statement,
      Map<String, Object> parameters,
      Map<Long, Value> elementIds) {
    for (Value pair : tx.run(statement, parameters).single().get("found").values()) {
      elementIds.put(pair.get(0).asLong(), pair.get(1));
    }
  }
}
