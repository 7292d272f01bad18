package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.steplink.importer.part21.PackedList;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.Attribute;
import org.steplink.importer.schema.Choices;
import org.steplink.importer.schema.DataType;
import org.steplink.importer.schema.Dictionary;

/** Checks values against the types of one dictionary. What it cannot know, it lets pass. */
final class ValueCheck {
  private static final List<StructureFault> SOUND = List.of();

  private final Dictionary dictionary;
  private final FileIndex index;

  ValueCheck(Dictionary dictionary, FileIndex index) {
    this.dictionary = dictionary;
    this.index = index;
  }

  /** At most one fault of each kind, each detail a predicate that lacks its subject. */
  List<StructureFault> faults(Value value, Attribute attribute) {
    if (attribute.derived() || (attribute.optional() && value instanceof Value.Omitted)) {
      return SOUND;
    }
    for (int i = attribute.types().size() - 1; i >= 0; i--) {
      List<StructureFault> faults = faults(value, attribute.types().get(i));
      if (!faults.isEmpty()) {
        return faults;
      }
    }
    return SOUND;
  }

  private List<StructureFault> faults(Value value, DataType declared) {
    DataType type = dictionary.resolve(declared);
    if (value instanceof Value.Omitted) {
      return missing(value, declared, type);
    }
    if (type instanceof DataType.Select && declared instanceof DataType.Named select) {
      return selectFaults(value, select);
    }
    if (value instanceof Value.Typed typed) {
      // A type name where none is needed does no harm.
      return faults(typed.value(), declared);
    }
    if (value instanceof Value.Aggregate list && type instanceof DataType.Aggregate aggregate) {
      return aggregateFaults(list.items(), aggregate);
    }
    return fits(value, type) ? SOUND : wrongType(value, declared);
  }

  private boolean fits(Value value, DataType type) {
    if (type instanceof DataType.Simple simple) {
      return fitsSimple(value, simple);
    }
    if (type instanceof DataType.Named entity) {
      return (value instanceof Value.Reference reference && mayBe(reference, entity.name()))
          || !dictionary.knows(entity.name());
    }
    return type instanceof DataType.Enumeration enumeration
        && value instanceof Value.Enumeration item
        && (enumeration.open() || enumeration.items().contains(item.name()));
  }

  private static boolean fitsSimple(Value value, DataType.Simple type) {
    return switch (type) {
      case STRING -> value instanceof Value.Text;
      // An attribute that narrows NUMBER to INTEGER is still written as a real.
      case INTEGER ->
          value instanceof Value.Int
              || (value instanceof Value.Real real && real.value() == Math.rint(real.value()));
      case REAL, NUMBER -> value instanceof Value.Real || value instanceof Value.Int;
      case BINARY -> value instanceof Value.Binary;
      case BOOLEAN -> isItem(value, "t") || isItem(value, "f");
      case LOGICAL -> isItem(value, "t") || isItem(value, "f") || isItem(value, "u");
    };
  }

  private static boolean isItem(Value value, String name) {
    return value instanceof Value.Enumeration item && item.name().equals(name);
  }

  private boolean mayBe(Value.Reference reference, String entity) {
    Layout target = index.target(reference);
    return target == null || target.unknown() || kinds(target).contains(entity);
  }

  private Set<String> kinds(Layout layout) {
    return dictionary.kinds(layout.reading().entities());
  }

  private List<StructureFault> selectFaults(Value value, DataType.Named select) {
    Choices choices = dictionary.choices(select.name());
    // Each protocol widens the SELECTs of the resources that it shares with the others.
    boolean open = choices.open() || index.schemas().declared().isEmpty();
    if (value instanceof Value.Reference reference) {
      Layout target = index.target(reference);
      return open
              || target == null
              || target.unknown()
              || !Collections.disjoint(choices.names(), kinds(target))
          ? SOUND
          : wrongType(value, select);
    }
    if (!(value instanceof Value.Typed typed)) {
      return fault(
          StructureFault.Kind.WRONG_TYPE,
          "is " + FaultWording.value(value) + ", with no type name around it,",
          FaultWording.type(select, dictionary));
    }
    if (dictionary.definedType(typed.type()) == null) {
      return open ? SOUND : wrongType(value, select);
    }
    return open || dictionary.isOneOf(typed.type(), choices.names())
        ? faults(typed.value(), new DataType.Named(typed.type()))
        : wrongType(value, select);
  }

  private List<StructureFault> aggregateFaults(List<Value> items, DataType.Aggregate type) {
    List<StructureFault> faults = SOUND;
    if (items.size() < type.minSize() || items.size() > type.maxSize()) {
      String has =
          items.isEmpty() ? "is empty" : "has " + FaultWording.count(items.size(), "member");
      faults = fault(StructureFault.Kind.BOUNDS, has, FaultWording.size(type));
    }
    int toCheck = areAllSound(items, type.member()) ? 0 : items.size();
    for (int i = 0; i < toCheck; i++) {
      if (type.sparse() && items.get(i) == Value.Omitted.UNSET) {
        continue;
      }
      for (StructureFault fault : faults(items.get(i), type.member())) {
        if (faults.stream().noneMatch(earlier -> earlier.kind() == fault.kind())) {
          faults = new ArrayList<>(faults);
          faults.add(fault.about("[" + (i + 1) + "]"));
        }
      }
    }
    return faults;
  }

  private boolean areAllSound(List<Value> items, DataType member) {
    PackedList.Content content = PackedList.contentOf(items);
    if (content != PackedList.Content.REALS && content != PackedList.Content.INTEGERS) {
      return false;
    }
    DataType type = dictionary.resolve(member);
    return type == DataType.Simple.REAL
        || type == DataType.Simple.NUMBER
        || (type == DataType.Simple.INTEGER && content == PackedList.Content.INTEGERS);
  }

  private List<StructureFault> missing(Value value, DataType declared, DataType type) {
    return fault(
        StructureFault.Kind.MISSING_VALUE,
        value == Value.Omitted.UNSET ? "is unset ($)" : "is marked as derived (*)",
        type == DataType.Simple.STRING
            ? "a string, though an empty one would do"
            : FaultWording.type(declared, dictionary));
  }

  private List<StructureFault> wrongType(Value value, DataType declared) {
    Layout target = value instanceof Value.Reference reference ? index.target(reference) : null;
    String found = FaultWording.value(value);
    if (target != null) {
      found += ", " + FaultWording.withArticle(target.stepType()) + ",";
    }
    return fault(
        StructureFault.Kind.WRONG_TYPE, "is " + found, FaultWording.type(declared, dictionary));
  }

  private static List<StructureFault> fault(StructureFault.Kind kind, String found, String wanted) {
    return List.of(new StructureFault(kind, found + " where the schema asks for " + wanted));
  }
}
