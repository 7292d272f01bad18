package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.SchemaChoice;

/** What has to be known of a whole file before any one node can be made. Read-only once built. */
final class FileIndex {
  private final StepFile file;
  private final SchemaChoice schemas;
  private final Positions positions;
  private final Layout[] layouts;
  private final Map<Signature, Layout> distinctLayouts = new LinkedHashMap<>();
  private final List<Long> absentIds = new ArrayList<>();
  private final Map<Long, List<String>> anchors = new HashMap<>();

  FileIndex(StepFile file, SchemaChoice schemas) {
    this.file = file;
    this.schemas = schemas;
    layouts = new Layout[file.instances().size()];
    long[] ids = new long[layouts.length];
    long highestId = 0;
    int position = 0;
    for (Instance instance : file.instances()) {
      ids[position] = instance.id();
      highestId = Math.max(highestId, instance.id());
      layouts[position++] =
          distinctLayouts.computeIfAbsent(Signature.of(instance), key -> Layout.of(key, schemas));
    }
    positions = new Positions(highestId, ids.length);
    for (int i = 0; i < ids.length; i++) {
      positions.put(ids[i], i);
    }
    Consumer<Value.Reference> placeTarget = reference -> place(reference.id());
    for (Instance instance : file.instances()) {
      for (EntityRecord record : instance.records()) {
        for (Value value : record.values()) {
          References.forEach(value, placeTarget);
        }
      }
    }
    new TreeMap<>(file.externalReferences()).keySet().forEach(this::place);
    new TreeMap<>(file.anchors())
        .forEach(
            (name, id) -> {
              place(id);
              anchors.computeIfAbsent(id, key -> new ArrayList<>()).add(name);
            });
  }

  StepFile file() {
    return file;
  }

  SchemaChoice schemas() {
    return schemas;
  }

  Positions positions() {
    return positions;
  }

  List<Layout> distinctLayouts() {
    return List.copyOf(distinctLayouts.values());
  }

  /** The layout of the instance at a position, or null where a placeholder stands. */
  @Nullable Layout layout(int position) {
    return position < layouts.length ? layouts[position] : null;
  }

  /** The layout of the instance that a reference leads to, or null if the file lacks it. */
  @Nullable Layout target(Value.Reference reference) {
    return layout(positions.of(reference.id()));
  }

  /** The values of all an instance's records, in a row. */
  List<Value> values(int position) {
    List<EntityRecord> records = file.instances().get(position).records();
    if (records.size() == 1) {
      return records.get(0).values();
    }
    List<Value> values = new ArrayList<>();
    for (EntityRecord record : records) {
      values.addAll(record.values());
    }
    return values;
  }

  boolean hasPlaceholders() {
    return !absentIds.isEmpty();
  }

  int size() {
    return layouts.length + absentIds.size();
  }

  long placeholderId(int position) {
    return absentIds.get(position - layouts.length);
  }

  List<String> anchors(long id) {
    return anchors.isEmpty() ? List.of() : anchors.getOrDefault(id, List.of());
  }

  private void place(long id) {
    if (positions.of(id) == Positions.ABSENT) {
      positions.put(id, size());
      absentIds.add(id);
    }
  }
}
