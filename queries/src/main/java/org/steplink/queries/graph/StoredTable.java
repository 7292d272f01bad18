package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.steplink.importer.graph.InstanceTable;
import org.steplink.importer.graph.ReferenceTable;
import org.steplink.queries.Script;
import org.steplink.queries.ScriptRunner;
import org.steplink.queries.Scripts;

/** A stored model's instances, fetched in one pass and held in little room. */
final class StoredTable implements InstanceTable {
  private static final Script INSTANCES = Scripts.bundled("read/instances");

  /** The names and the types are shared between rows, and a target is an instance number. */
  private record Row(
      long id, List<String> names, List<Object> values, List<String> types, Targets targets) {}

  /** Index and instance number of each reference, in turn. */
  private static final class Targets {
    private static final Targets NONE = new Targets(0);
    private final long[] numbers;

    Targets(int count) {
      numbers = new long[2 * count];
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Map<Object, Object> shared = new HashMap<>();
  private final long[] ids;
  private final ReferenceTable references;

  /** Fetches the one model of a runner's scope. */
  StoredTable(ScriptRunner runner) {
    runner.stream(INSTANCES, rows::clear, record -> rows.add(row(record)));
    rows.sort(Comparator.comparingLong(Row::id));
    ids = rows.stream().mapToLong(Row::id).toArray();
    shared.clear();
    references = readReferences();
  }

  private Row row(Record record) {
    Value properties = record.get(0);
    List<String> names = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    for (String name : properties.keys()) {
      Object value = properties.get(name).asObject();
      names.add(name);
      values.add(value instanceof String ? share(value) : packed(value));
    }
    Value references = record.get(1);
    List<String> types = new ArrayList<>();
    Targets targets = references.isEmpty() ? Targets.NONE : new Targets(references.size());
    for (int i = 0; i < references.size(); i++) {
      types.add(share(references.get(i).get(0).asString()));
      targets.numbers[2 * i] = references.get(i).get(1).asLong(0);
      targets.numbers[2 * i + 1] = references.get(i).get(2).asLong();
    }
    return new Row(
        properties.get("stepId").asLong(),
        share(names),
        List.copyOf(values),
        share(types),
        targets);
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
