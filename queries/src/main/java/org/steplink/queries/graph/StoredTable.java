package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.importer.graph.GraphNode;
import org.steplink.importer.graph.InstanceGraph;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.graph.ReferenceTable;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/** A stored model's instances, fetched in one pass and held in little room. */
public final class StoredTable implements InstanceTable {
  private static final Script INSTANCES = Scripts.bundled("read/instances");

  /** The names and the types are shared between rows, and a target is an instance number. */
  private record Row(
      long id, List<String> names, List<Object> values, List<String> types, Targets targets) {}

  /** Index and instance number of each reference, in turn. */
  private static final class Targets {
    private static final Targets NONE = new Targets(0);
    private final long[] numbers;

    private Targets(int count) {
      numbers = new long[2 * count];
    }

    static Targets of(int count) {
      return count == 0 ? NONE : new Targets(count);
    }

    void set(int reference, long index, long target) {
      numbers[2 * reference] = index;
      numbers[2 * reference + 1] = target;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Map<Object, Object> shared = new HashMap<>();
  private final long[] ids;
  private final ReferenceTable references;

  private StoredTable(Consumer<StoredTable> filler) {
    filler.accept(this);
    rows.sort(Comparator.comparingLong(Row::id));
    ids = rows.stream().mapToLong(Row::id).toArray();
    shared.clear();
    references = readReferences();
  }

  /** Fetches the one model of a runner's scope. */
  static StoredTable fetch(ScriptRunner runner) {
    return new StoredTable(table -> runner.stream(INSTANCES, table.rows::clear, table::add));
  }

  /** Of a model that has been fetched as a graph. */
  public static StoredTable of(InstanceGraph graph) {
    List<GraphNode> nodes = IntStream.range(0, graph.size()).mapToObj(graph::node).toList();
    return new StoredTable(
        table ->
            nodes.stream()
                .filter(node -> node.labels().contains("Instance"))
                .forEach(node -> table.add(node, nodes)));
  }

  private void add(Record record) {
    Value references = record.get(1);
    List<String> types = new ArrayList<>();
    Targets targets = Targets.of(references.size());
    for (int i = 0; i < references.size(); i++) {
      Value reference = references.get(i);
      types.add(reference.get(0).asString());
      targets.set(i, reference.get(1).asLong(0), reference.get(2).asLong());
    }
    add(record.get(0).asMap(), types, targets);
  }

  private void add(GraphNode node, List<GraphNode> all) {
    List<String> types = new ArrayList<>();
    Targets targets = Targets.of(node.edges().size());
    for (GraphNode.Edge edge : node.edges()) {
      long index = (Long) edge.properties().getOrDefault("index", 0L);
      targets.set(types.size(), index, id(all.get(edge.target()).properties()));
      types.add(edge.type());
    }
    add(node.properties(), types, targets);
  }

  private void add(Map<String, Object> properties, List<String> types, Targets targets) {
    List<String> names = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    properties.forEach(
        (name, value) -> {
          names.add(name);
          values.add(value instanceof String ? share(value) : packed(value));
        });
    rows.add(new Row(id(properties), share(names), List.copyOf(values), share(types), targets));
  }

  private static long id(Map<String, Object> properties) {
    return (Long) Objects.requireNonNull(properties.get("stepId"));
  }

  private static Object packed(Object value) {
    return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Double
        ? list.stream().mapToDouble(Double.class::cast).toArray()
        : value;
  }

  @SuppressWarnings("unchecked") // Each value stands under itself.
  private <T> T share(T value) {
    return (T) shared.computeIfAbsent(value, key -> key);
  }

  @Override
  public int instances() {
    return ids.length;
  }

  @Override
  public int position(long id) {
    return Math.max(ABSENT, Arrays.binarySearch(ids, id));
  }

  @Override
  public long id(int position) {
    return ids[position];
  }

  @Override
  public long line(int position) {
    return property(position, "stepLine") instanceof Long line ? line : 0;
  }

  @Override
  public String type(int position) {
    return String.valueOf(property(position, "stepType"));
  }

  @Override
  public @Nullable Object property(int position, String name) {
    Row row = rows.get(position);
    int place = row.names().indexOf(name);
    return place < 0 ? null : row.values().get(place);
  }

  @Override
  public Map<String, Object> properties(int position) {
    Row row = rows.get(position);
    Map<String, Object> properties = new HashMap<>();
    for (int i = 0; i < row.names().size(); i++) {
      properties.put(row.names().get(i), row.values().get(i));
    }
    return properties;
  }

  @Override
  public ReferenceTable references() {
    return references;
  }

  private ReferenceTable readReferences() {
    ReferenceTable.Builder table = new ReferenceTable.Builder();
    for (Row row : rows) {
      long[] numbers = row.targets().numbers;
      for (int i = 0; i < row.types().size(); i++) {
        int target = position(numbers[2 * i + 1]);
        if (target != ABSENT) {
          table.add(row.types().get(i), (int) numbers[2 * i], target);
        }
      }
      table.endInstance();
    }
    return table.build();
  }
}
