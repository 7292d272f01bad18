package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.PackedList;
import org.steplink.importer.part21.StepFile;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.SchemaChoice;

/** What has to be known of a whole file before any one node can be made. Read-only once built. */
final class FileIndex {
  private final StepFile file;
  private final SchemaChoice schemas;
  private final Positions positions;
  private final long[] ids;
  private final Layout[] layouts;
  private final ReferenceTable references;
  private final Map<Signature, Layout> distinctLayouts = new LinkedHashMap<>();
  private final List<Long> absentIds = new ArrayList<>();
  private final Map<Long, List<String>> anchors = new HashMap<>();

  FileIndex(StepFile file, SchemaChoice schemas) {
    this.file = file;
    this.schemas = schemas;
    layouts = new Layout[file.instances().size()];
    ids = new long[layouts.length];
    Map<String, Layout> latestByEntity = new HashMap<>();
    long highestId = 0;
    int position = 0;
    for (Instance instance : file.instances()) {
      ids[position] = instance.id();
      highestId = Math.max(highestId, instance.id());
      layouts[position++] = layout(instance, latestByEntity);
    }
    positions = new Positions(highestId, ids.length);
    for (int i = 0; i < ids.length; i++) {
      positions.put(ids[i], i);
    }
    references = readReferences();
    new TreeMap<>(file.externalReferences()).keySet().forEach(this::place);
    new TreeMap<>(file.anchors())
        .forEach(
            (name, id) -> {
              place(id);
              anchors.computeIfAbsent(id, key -> new ArrayList<>()).add(name);
            });
  }

  // Most instances are laid out as the last of their entity was, which is quicker to see.
  private Layout layout(Instance instance, Map<String, Layout> latestByEntity) {
    EntityRecord first = instance.records().get(0);
    Layout layout = latestByEntity.get(first.name());
    if (layout == null || !layout.signature().isOfSimple(instance)) {
      layout =
          distinctLayouts.computeIfAbsent(Signature.of(instance), key -> Layout.of(key, schemas));
      latestByEntity.put(first.name(), layout);
    }
    return layout;
  }

  private ReferenceTable readReferences() {
    ReferenceTable.Builder table = new ReferenceTable.Builder();
    for (int position = 0; position < layouts.length; position++) {
      List<Slot> slots = layouts[position].slots();
      List<Value> values = values(position);
      for (int i = 0; i < values.size(); i++) {
        Value value = values.get(i);
        if (!(value instanceof Value.Aggregate list) || PackedList.mayRefer(list.items())) {
          readReferences(value, slots.get(i).relationshipType(), 0, table);
        }
      }
      table.endInstance();
    }
    return table.build();
  }

  /** Returns the index of the member after this value. */
  private int readReferences(Value value, String type, int first, ReferenceTable.Builder table) {
    if (value instanceof Value.Reference reference) {
      int target = place(reference.id());
      if (target < layouts.length) {
        table.add(type, first, target);
      }
    } else if (value instanceof Value.Typed typed) {
      return readReferences(typed.value(), type, first, table);
    } else if (value instanceof Value.Aggregate aggregate) {
      List<Value> items = aggregate.items();
      int next = first;
      for (int i = 0; i < items.size(); i++) {
        next = readReferences(items.get(i), type, next, table);
      }
      return next;
    }
    return first + 1;
  }

  ReferenceTable references() {
    return references;
  }

  int instances() {
    return ids.length;
  }

  long id(int position) {
    return ids[position];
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

  /** The position of an instance, or else of its placeholder. */
  private int place(long id) {
    int position = positions.of(id);
    if (position == Positions.ABSENT) {
      position = size();
      positions.put(id, position);
      absentIds.add(id);
    }
    return position;
  }
}
