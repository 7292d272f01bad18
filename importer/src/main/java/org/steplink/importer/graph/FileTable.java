package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.Value;

/** Reads attributes straight from a parsed file, and gives what its nodes would. */
final class FileTable implements InstanceTable {
  private final FileIndex index;
  private final FileGraph graph;

  FileTable(FileIndex index, FileGraph graph) {
    this.index = index;
    this.graph = graph;
  }

  @Override
  public int instances() {
    return index.instances();
  }

  @Override
  public int position(long id) {
    int position = index.positions().of(id);
    return position < instances() ? position : ABSENT;
  }

  @Override
  public long id(int position) {
    return index.id(position);
  }

  @Override
  public long line(int position) {
    return index.file().instances().get(position).line();
  }

  @Override
  public String type(int position) {
    return layout(position).stepType();
  }

  @Override
  public @Nullable Object property(int position, String name) {
    Layout layout = layout(position);
    List<Slot> slots = layout.slots();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      // An attribute's further properties, such as its type name, start with its name.
      if (slot.shared() && (name.startsWith(slot.name()) || name.indexOf('.') > 0)) {
        return properties(position).get(name);
      } else if (name.startsWith(slot.name()) && isPropertyOf(slot, name)) {
        return property(layout, slot, index.values(position).get(i), name);
      }
    }
    if (name.equals("stepAnchors") && index.anchors(id(position)).isEmpty()) {
      return null;
    }
    return name.startsWith("step") ? properties(position).get(name) : null;
  }

  private static boolean isPropertyOf(Slot slot, String name) {
    int length = slot.name().length();
    return name.length() == length || Character.isUpperCase(name.charAt(length));
  }

  private @Nullable Object property(Layout layout, Slot slot, Value value, String name) {
    if (name.length() == slot.name().length()) {
      if (value instanceof Value.Text text) {
        return text.value();
      } else if (value instanceof Value.Real real) {
        return real.value();
      }
      double[] reals =
          value instanceof Value.Aggregate list ? PropertyArrays.reals(list.items()) : null;
      if (reals != null) {
        return reals;
      }
    }
    GraphNode node = new GraphNode(List.of(), new HashMap<>(4), new ArrayList<>(0));
    new AttributeWriter(slot, slot.name(), layout.reading().dictionary(), index.positions(), node)
        .write(value);
    return node.properties().get(name);
  }

  @Override
  public Map<String, Object> properties(int position) {
    return graph.node(position).properties();
  }

  @Override
  public ReferenceTable references() {
    return index.references();
  }

  private Layout layout(int position) {
    return Objects.requireNonNull(index.layout(position));
  }
}
