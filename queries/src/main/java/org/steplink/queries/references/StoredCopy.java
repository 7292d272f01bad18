package org.steplink.queries.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.graph.PropertyArrays;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.store.Database;
import org.steplink.importer.store.NewModel;
import org.steplink.importer.store.StoredModel;
import org.steplink.importer.store.catalogue.ModelNode;
import org.steplink.queries.StoredDerivation;

/** A stored model's graph as it was before anything was derived, for loading into another store. */
public final class StoredCopy implements InstanceGraph {
  private static final String MODEL =
      "MATCH (m:StepModel {stepModel: $model}) RETURN properties(m)";
  private static final String NODES =
      StoredDerivation.NODES
          + """
          WITH n WHERE NOT n:StepModel
          RETURN n.stepId AS id, labels(n) AS labels, properties(n) AS properties,
            [(n)-[r]->(end:Instance|Dangling|External) WHERE r.derived IS NULL AND end.stepModel = $model
              | [type(r), end.stepId, properties(r)]] AS references
          """;
  private static final Set<Class<?>> PLAIN =
      Set.of(String.class, Long.class, Double.class, Boolean.class);

  private final StoredModel model;
  private final Value modelNode;
  private final Set<String> derived = new HashSet<>(ModelLinker.PROPERTIES);
  private final List<Record> nodes;
  private final Map<Long, Integer> positions = new HashMap<>();

  /** Fetches the whole model. */
  public StoredCopy(Database database, StoredModel model) {
    this.model = model;
    Map<String, Object> id = Map.of("model", model.id());
    modelNode = database.read(MODEL, id).get(0).get(0);
    derived.addAll(
        StoredDerivation.names(modelNode.get("derivedNames").asList(Value::asString, List.of())));
    derived.add("stepModel");
    nodes = new ArrayList<>(database.read(NODES, id));
    nodes.sort(
        Comparator.comparing((Record node) -> !has(node, "Instance"))
            .thenComparingLong(StoredCopy::id));
    nodes.forEach(node -> positions.put(id(node), positions.size()));
  }

  /**
   * The model with its file's header and REFERENCE section. Its instances' values are in the graph
   * alone.
   */
  public NewModel asNewModel() {
    List<Instance> instances = new ArrayList<>();
    Map<Long, String> addresses = new HashMap<>();
    for (Record node : nodes) {
      Value properties = node.get("properties");
      if (has(node, "Instance")) {
        instances.add(
            new Instance(id(node), properties.get("stepLine").asInt(0), false, List.of()));
      } else if (has(node, "External")) {
        addresses.put(id(node), properties.get("uri").asString(""));
      }
    }
    return new NewModel(
        ModelNode.origin(modelNode),
        new StepFile(ModelNode.header(modelNode), instances, Map.of(), addresses, model.warnings()),
        this);
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public GraphNode node(int position) {
    Record node = nodes.get(position);
    List<GraphNode.Edge> edges = new ArrayList<>();
    for (Value reference : node.get("references").values()) {
      Integer target = positions.get(reference.get(1).asLong());
      if (target != null) {
        edges.add(
            new GraphNode.Edge(reference.get(0).asString(), target, loaded(reference.get(2))));
      }
    }
    return new GraphNode(
        node.get("labels").asList(Value::asString).stream()
            .filter(label -> !derived.contains(label))
            .toList(),
        loaded(node.get("properties")),
        edges);
  }

  @Override
  public Map<String, List<String>> labelsByType() {
    return model.labelsByType();
  }

  @Override
  public String dictionary() {
    return modelNode.get("dictionary").asString();
  }

  private static long id(Record node) {
    return node.get("id").asLong();
  }

  private static boolean has(Record node, String label) {
    return node.get("labels").asList().contains(label);
  }

  // A value of any other type, such as a date, is one that a user has added.
  private Map<String, Object> loaded(Value stored) {
    Map<String, Object> properties = new HashMap<>();
    stored
        .asMap()
        .forEach(
            (name, value) -> {
              if (!derived.contains(name) && isPlain(value)) {
                properties.put(
                    name, value instanceof List<?> list ? PropertyArrays.of(list) : value);
              }
            });
    return properties;
  }

  private static boolean isPlain(Object value) {
    return value instanceof List<?> list
        ? list.stream().allMatch(StoredCopy::isPlain)
        : PLAIN.contains(value.getClass());
  }
}
