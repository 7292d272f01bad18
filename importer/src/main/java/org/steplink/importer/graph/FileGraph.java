package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Value;

/** Makes each node of a file when it is asked for. */
public final class FileGraph implements InstanceGraph {
  private final FileIndex index;
  private final StructureCheck structure;
  private final InstanceTable table;
  private final IdentityHashMap<Layout, List<String>> labels = new IdentityHashMap<>();

  FileGraph(FileIndex index) {
    this.index = index;
    structure = new StructureCheck(index);
    table = new FileTable(index, this);
    for (Layout layout : index.distinctLayouts()) {
      labels.put(layout, prefixed("Instance", layout.labels()));
    }
  }

  @Override
  public int size() {
    return index.size();
  }

  @Override
  public GraphNode node(int position) {
    Layout layout = index.layout(position);
    return layout == null
        ? placeholder(index.placeholderId(position))
        : instanceNode(position, layout);
  }

  @Override
  public Map<String, List<String>> labelsByType() {
    Map<String, List<String>> byType = new TreeMap<>();
    for (Layout layout : index.distinctLayouts()) {
      byType.put(layout.stepType(), layout.labels());
    }
    return byType;
  }

  @Override
  public String dictionary() {
    return index.schemas().preferred().name();
  }

  /** The same instances, for reading. */
  public InstanceTable table() {
    return table;
  }

  /**
   * Only what link tracing and the bundled rules can reach.
   *
   * @param isRead whether any of them may read a property of this name
   */
  public InstanceGraph withinReachOfRules(Predicate<String> isRead) {
    return new RuleGraph(this, isRead);
  }

  boolean isMalformed(int position) {
    Layout layout = index.layout(position);
    return layout != null && !structure.faults(layout, index.values(position)).isEmpty();
  }

  private GraphNode placeholder(long id) {
    Map<String, Object> properties = identity(id);
    String uri = index.file().externalReferences().get(id);
    if (uri != null) {
      properties.put("uri", uri);
    }
    return new GraphNode(List.of(uri == null ? "Dangling" : "External"), properties, List.of());
  }

  private GraphNode instanceNode(int position, Layout layout) {
    Instance instance = index.file().instances().get(position);
    Map<String, Object> properties = identity(instance.id());
    properties.putAll(layout.properties());
    properties.put("stepLine", (long) instance.line());
    List<Value> values = index.values(position);
    List<String> nodeLabels = labels.getOrDefault(layout, List.of());
    List<StructureFault> faults = structure.faults(layout, values);
    if (!faults.isEmpty()) {
      nodeLabels = prefixed("Malformed", nodeLabels);
      properties.put("stepFaults", faults.stream().map(f -> f.kind().id()).toArray(String[]::new));
      properties.put(
          "stepFaultDetails", faults.stream().map(StructureFault::detail).toArray(String[]::new));
    }
    GraphNode node = new GraphNode(nodeLabels, properties, new ArrayList<>());
    for (int i = 0; i < values.size(); i++) {
      Slot slot = layout.slots().get(i);
      String key = slot.shared() ? sharedKey(layout.slots(), values, i, properties) : slot.name();
      new AttributeWriter(slot, key, layout.reading().dictionary(), index.positions(), node)
          .write(values.get(i));
    }
    return node;
  }

  private Map<String, Object> identity(long id) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("stepId", id);
    List<String> anchors = index.anchors(id);
    if (!anchors.isEmpty()) {
      properties.put("stepAnchors", anchors.toArray(new String[0]));
    }
    return properties;
  }

  /** Among namesakes the plain name goes to the first that has a value of its own to store. */
  private static String sharedKey(
      List<Slot> slots, List<Value> values, int position, Map<String, Object> properties) {
    Slot slot = slots.get(position);
    if (!isStored(values.get(position))) {
      return slot.qualifiedName();
    }
    for (int i = 0; i < position; i++) {
      if (slots.get(i).name().equals(slot.name()) && isStored(values.get(i))) {
        return slot.qualifiedName();
      }
    }
    properties.put(slot.name() + "Owner", slot.owner());
    return slot.name();
  }

  private static boolean isStored(Value value) {
    return !(value instanceof Value.Omitted || value instanceof Value.Reference);
  }

  private static List<String> prefixed(String first, List<String> rest) {
    List<String> all = new ArrayList<>(rest);
    all.add(0, first);
    return List.copyOf(all);
  }
}
