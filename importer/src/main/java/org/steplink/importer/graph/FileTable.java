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
  private @Nullable Referrers referrers;

  FileTable(FileIndex index, FileGraph graph) {
    this.index = index;
    this.graph = graph;
  }

  @Override
  public int instances() {
    return index.file().instances().size();
  }

  @Override
  public int position(long id) {
    int position = index.positions().of(id);
    return position < instances() ? position : ABSENT;
  }

  @Override
  public long id(int position) {
    return index.file().instances().get(position).id();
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
  public void forEachReference(int position, ReferenceVisitor visitor) {
    List<Slot> slots = layout(position).slots();
    List<Value> values = index.values(position);
    for (int i = 0; i < values.size(); i++) {
      visit(values.get(i), slots.get(i).relationshipType(), 0, visitor);
    }
  }

  /** Returns the index of the member after this value. */
  private int visit(Value value, String type, int first, ReferenceVisitor visitor) {
    if (value instanceof Value.Typed typed) {
      return visit(typed.value(), type, first, visitor);
    } else if (value instanceof Value.Aggregate aggregate) {
      List<Value> items = aggregate.items();
      int next = first;
      for (int i = 0; i < items.size(); i++) {
        next = visit(items.get(i), type, next, visitor);
      }
      return next;
    } else if (value instanceof Value.Reference reference) {
      int target = position(reference.id());
      if (target != ABSENT) {
        visitor.visit(type, first, target);
      }
    }
    return first + 1;
  }

  @Override
  public synchronized Referrers referrers() {
    if (referrers == null) {
      referrers = new Referrers(this);
    }
    return referrers;
  }

  private Layout layout(int position) {
    return Objects.requireNonNull(index.layout(position));
  }
}
