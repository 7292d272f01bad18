package org.steplink.importer.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.neo4j.driver.Record;
import org.steplink.importer.store.Database;

/**
 * All that a database holds of a model's instances, in a form that two models can be compared in.
 */
public final class ModelDump {
  private static final String NODES =
      """
      MATCH (n:Instance|Dangling|External {stepModel: $model})
      RETURN labels(n), properties(n), [(n)-[r]->(end) | [type(r), end.stepId, properties(r)]]
      ORDER BY n.stepId
      """;

  private ModelDump() {}

  public static List<String> of(Database database, long model) {
    return database.read(NODES, Map.of("model", model)).stream().map(ModelDump::line).toList();
  }

  private static String line(Record node) {
    Map<String, Object> properties = new TreeMap<>(node.get(1).asMap());
    properties.remove("stepModel");
    List<String> edges =
        node.get(2)
            .asList(edge -> edge.get(0) + " " + edge.get(1) + new TreeMap<>(edge.get(2).asMap()));
    return new TreeSet<>(node.get(0).asList(String::valueOf))
        + " "
        + properties
        + edges.stream().sorted().toList();
  }
}
