package org.steplink.importer.store.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.steplink.importer.graph.Batch;
import org.steplink.importer.graph.Batches;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.store.Database;

/**
 * Writes a graph through the driver, with one statement for each bounded transaction. The nodes of
 * earlier transactions are found again by their instance numbers.
 */
final class BoltWriter {
  private static final int NODES_PER_BATCH = 5_000;

  // A link gives its ends by their places in the list of this batch's nodes and the earlier ones.
  // The hint keeps a plan that was made while the database was empty from scanning the model.
  // The lists come in a map, or a server would plan anew for each magnitude of their sizes.
  private static final String WRITE =
      """
      CALL () {
        UNWIND $batch.instances AS stepId
        MATCH (n:Instance {stepModel: $model, stepId: stepId})
        USING INDEX SEEK n:Instance(stepModel, stepId)
        WITH n ORDER BY stepId
        RETURN collect(n) AS instances
      }
      CALL () {
        WITH $batch.placeholders AS ids WHERE ids <> []
        CALL () {
          MATCH (n:Dangling {stepModel: $model}) RETURN n
          UNION ALL MATCH (n:External {stepModel: $model}) RETURN n
        }
        WITH n WHERE n.stepId IN $batch.placeholders
        WITH n ORDER BY n.stepId
        RETURN collect(n) AS placeholders
      }
      CALL () {
        UNWIND range(0, size($batch.nodes) - 1) AS place
        CREATE (n:$($batch.labelSets[$batch.nodes[place][0]]))
        SET n = $batch.nodes[place][1]
        WITH n ORDER BY place
        RETURN collect(n) AS made
      }
      WITH made + instances + placeholders AS ends
      CALL (ends) {
        UNWIND $batch.links AS row
        WITH row, ends[row[0]] AS source, ends[row[1]] AS target WHERE size(ends) = $ends
        CREATE (source)-[r:$(row[2])]->(target)
        SET r += row[3]
      }
      RETURN size(ends) = $ends AS whole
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
      Map<String, Object> parameters = writer.parameters(batch);
      database.write(
          tx -> {
            if (!tx.run(WRITE, parameters).single().get("whole").asBoolean()) {
              throw new IllegalStateException("a node was deleted while its model was imported");
            }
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

  private Map<String, Object> parameters(Batch batch) {
    List<Integer> earlier = earlierEnds(batch);
    Map<Integer, Integer> places = new HashMap<>();
    earlier.forEach(position -> places.put(position, batch.nodes().size() + places.size()));
    IntUnaryOperator place =
        position -> places.getOrDefault(position, position - batch.firstPosition());
    List<Object> links = new ArrayList<>(batch.links().size());
    for (Batch.Link link : batch.links()) {
      GraphNode.Edge edge = link.edge();
      links.add(
          List.of(
              place.applyAsInt(link.source()),
              place.applyAsInt(edge.target()),
              edge.type(),
              edge.properties()));
    }
    Map<String, Object> lists = nodeRows(batch);
    lists.put("instances", numbers(earlier, false));
    lists.put("placeholders", numbers(earlier, true));
    lists.put("links", links);
    return Map.of("batch", lists, "model", model, "ends", batch.nodes().size() + earlier.size());
  }

  /** Their positions, in the order in which the statement lists them. */
  private List<Integer> earlierEnds(Batch batch) {
    BitSet ends = new BitSet();
    for (Batch.Link link : batch.links()) {
      ends.set(link.source());
      ends.set(link.edge().target());
    }
    return ends.get(0, batch.firstPosition()).stream()
        .boxed()
        .sorted(
            Comparator.comparing((Integer position) -> placeholders.get(position))
                .thenComparingLong(position -> stepIds[position]))
        .toList();
  }

  private List<Long> numbers(List<Integer> positions, boolean ofPlaceholders) {
    return positions.stream()
        .filter(position -> placeholders.get(position) == ofPlaceholders)
        .map(position -> stepIds[position])
        .toList();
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
    return new HashMap<>(Map.of("nodes", rows, "labelSets", List.copyOf(labelSets.keySet())));
  }
}
