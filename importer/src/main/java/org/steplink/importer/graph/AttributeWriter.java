package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.Dictionary;

/** Turns one attribute's value into properties and edges, as docs/graph-model.md lays down. */
final class AttributeWriter {
  private static final String UNTYPED = "";

  private final Slot slot;
  private final String key;
  private final Dictionary dictionary;
  private final Positions positions;
  private final GraphNode node;

  private final List<Object> members = new ArrayList<>();
  private final List<String> memberTypes = new ArrayList<>();
  private long index;
  private boolean typedMembers;
  private boolean references;
  private boolean exact = true;

  /** A writer for one use, which adds to the node's properties and edges. */
  AttributeWriter(
      Slot slot, String key, Dictionary dictionary, Positions positions, GraphNode node) {
    this.slot = slot;
    this.key = key;
    this.dictionary = dictionary;
    this.positions = positions;
    this.node = node;
  }

  void write(Value value) {
    if (value instanceof Value.Omitted) {
      exact = (value == Value.Omitted.DERIVED) == slot.derived();
    } else if (value instanceof Value.Typed typed) {
      writeBare(unwrapped(typed), Spelling.of(typed.type(), dictionary));
      exact &= !typedMembers;
      node.properties().put(key + "Type", typed.type());
    } else {
      writeBare(value, slot.spelling());
    }
    if (!exact) {
      node.properties().put(key + "Text", Part21Writer.format(value));
    }
  }

  private void writeBare(Value value, Spelling spelling) {
    if (value instanceof Value.Reference reference) {
      addEdge(reference, slot.shared() ? Map.of("owner", slot.owner()) : Map.of());
    } else if (value instanceof Value.Aggregate aggregate) {
      writeAggregate(aggregate.items(), spelling);
    } else if (value instanceof Value.Omitted) {
      exact = false;
    } else {
      node.properties().put(key, plain(value, spelling));
    }
  }

  private void writeAggregate(List<Value> items, Spelling spelling) {
    double[] reals = PropertyArrays.reals(items);
    if (reals != null) {
      node.properties().put(key, reals);
      return;
    }
    if (isNested(items)) {
      Object numbers = PropertyArrays.ofRows(items);
      long[] sizes = new long[items.size()];
      for (int row = 0; row < sizes.length; row++) {
        List<Value> rowItems = ((Value.Aggregate) items.get(row)).items();
        long start = index;
        if (numbers == null) {
          addMembers(rowItems, spelling, UNTYPED);
        } else {
          index += rowItems.size();
        }
        sizes[row] = index - start;
      }
      node.properties().put(key + "Sizes", sizes);
      if (numbers != null) {
        node.properties().put(key, numbers);
        return;
      }
    } else {
      addMembers(items, spelling, UNTYPED);
    }
    if (members.isEmpty() && references) {
      return;
    }
    boolean sameKind = PropertyArrays.sameKind(members);
    Object array = PropertyArrays.of(members);
    exact &= sameKind;
    node.properties().put(key, array);
    if (typedMembers || (!sameKind && array instanceof String[])) {
      node.properties().put(key + "Type", memberTypes.toArray(new String[0]));
    }
  }

  private static boolean isNested(List<Value> items) {
    for (Value item : items) {
      if (!(item instanceof Value.Aggregate)) {
        return false;
      }
    }
    return !items.isEmpty();
  }

  private void addMembers(List<Value> items, Spelling spelling, String type) {
    for (Value item : items) {
      if (item instanceof Value.Typed typed) {
        addMember(unwrapped(typed), Spelling.of(typed.type(), dictionary), typed.type());
      } else {
        addMember(item, spelling, type);
      }
    }
  }

  private void addMember(Value member, Spelling spelling, String type) {
    if (member instanceof Value.Aggregate deeper) {
      exact = false;
      addMembers(deeper.items(), spelling, type);
      return;
    }
    if (member instanceof Value.Reference reference) {
      addEdge(
          reference,
          slot.shared() ? Map.of("index", index, "owner", slot.owner()) : Map.of("index", index));
      references = true;
      exact &= type.isEmpty();
    } else if (member instanceof Value.Omitted) {
      exact = false;
    } else {
      members.add(plain(member, spelling));
      memberTypes.add(type);
      typedMembers |= !type.isEmpty();
    }
    index++;
  }

  private Value unwrapped(Value.Typed typed) {
    Value value = typed.value();
    while (value instanceof Value.Typed inner) {
      exact = false;
      value = inner.value();
    }
    return value;
  }

  private Object plain(Value value, Spelling spelling) {
    if (value instanceof Value.Real real) {
      return real.value();
    }
    if (value instanceof Value.Int integer) {
      return integer.value();
    }
    if (value instanceof Value.Text text) {
      exact &= spelling == Spelling.TEXT;
      return text.value();
    }
    if (value instanceof Value.Enumeration item) {
      return enumeration(item.name(), spelling);
    }
    exact = false;
    return ((Value.Binary) value).digits();
  }

  private Object enumeration(String name, Spelling spelling) {
    if (name.equals("t") || name.equals("f")) {
      return name.equals("t");
    }
    if (name.equals("u") && spelling != Spelling.ENUMERATION) {
      exact &= spelling == Spelling.LOGICAL;
      return "unknown";
    }
    exact &= spelling == Spelling.ENUMERATION;
    return name;
  }

  private void addEdge(Value.Reference reference, Map<String, Object> properties) {
    node.edges()
        .add(new GraphNode.Edge(slot.relationshipType(), positions.of(reference.id()), properties));
  }
}
