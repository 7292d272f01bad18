package org.steplink.analyser.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Part21Editor;
import org.steplink.importer.part21.Part21Writer;
import org.steplink.importer.part21.Value;
import org.steplink.queries.graph.Entity;

/** The instances that one repair changes and adds, each marked with a comment. */
final class InstanceEdits {
  private static final String MARK = "steplink repair: ";

  /**
   * The place of an attribute, in the entity that declares it and in those that inherit it first.
   */
  private record Slot(String entity, String attribute, int position) {}

  private static final List<Slot> SLOTS =
      List.of(
          new Slot("item_identified_representation_usage", "definition", 2),
          new Slot("item_identified_representation_usage", "used_representation", 3),
          new Slot("item_identified_representation_usage", "identified_item", 4),
          new Slot("property_definition_representation", "used_representation", 1),
          new Slot("representation", "items", 1),
          new Slot("shape_aspect_relationship", "relating_shape_aspect", 2),
          new Slot("shape_aspect_relationship", "related_shape_aspect", 3),
          new Slot("geometric_tolerance", "toleranced_shape_aspect", 3),
          new Slot("dimensional_size", "applies_to", 0));

  private final Part21Editor editor;
  private final Map<Long, Instance> changed = new LinkedHashMap<>();
  private final List<Instance> added = new ArrayList<>();

  InstanceEdits(Part21Editor editor) {
    this.editor = editor;
  }

  List<Instance> changed() {
    return List.copyOf(changed.values());
  }

  List<Instance> added() {
    return List.copyOf(added);
  }

  static Value ref(long id) {
    return new Value.Reference(id);
  }

  static Value refs(Collection<Long> ids) {
    return new Value.Aggregate(ids.stream().map(InstanceEdits::ref).toList());
  }

  /** The instances that a value names. */
  static List<Long> numbers(Value value) {
    if (value instanceof Value.Reference reference) {
      return List.of(reference.id());
    } else if (value instanceof Value.Typed typed) {
      return numbers(typed.value());
    }
    return value instanceof Value.Aggregate all
        ? all.items().stream().flatMap(item -> numbers(item).stream()).toList()
        : List.of();
  }

  /** Adds an instance, and gives its number. */
  long add(String entity, Value... values) {
    Instance instance = editor.add(entity, List.of(values), MARK + "added");
    added.add(instance);
    return instance.id();
  }

  /**
   * What an attribute holds now; null if it is not where its entity has it, or holds a plain value.
   */
  @Nullable Value get(Entity holder, String attribute) {
    Instance instance = editor.instance(holder.id());
    for (Slot slot : slots(holder, attribute)) {
      for (EntityRecord record : instance.records()) {
        if (isAt(instance, record, slot)) {
          Value value = record.values().get(slot.position());
          return value == Value.Omitted.UNSET
                  || value instanceof Value.Aggregate
                  || value instanceof Value.Typed
                  || value instanceof Value.Reference
              ? value
              : null;
        }
      }
    }
    return null;
  }

  void set(Entity holder, String attribute, Value value) {
    Value old = Objects.requireNonNull(get(holder, attribute));
    Instance instance = editor.instance(holder.id());
    Slot slot = slots(holder, attribute).get(0);
    if (!old.equals(value)) {
      rewrite(
          instance,
          record -> {
            List<Value> values = new ArrayList<>(record.values());
            if (isAt(instance, record, slot)) {
              values.set(slot.position(), value);
            }
            return new EntityRecord(record.name(), values);
          },
          attribute
              + " was "
              + Part21Writer.format(
                  numbers(old).isEmpty()
                      ? Value.Omitted.UNSET
                      : old instanceof Value.Reference ? old : refs(numbers(old))));
    }
  }

  /** Makes a plain instance one of another entity with the same attributes. */
  void retype(Entity holder, String entity) {
    if (!holder.type().equals(entity)) {
      rewrite(
          editor.instance(holder.id()),
          record -> new EntityRecord(entity, record.values()),
          "was a " + holder.type());
    }
  }

  /** Lets an instance name one number wherever it names another. */
  void repoint(long holder, long from, long to) {
    rewrite(
        editor.instance(holder),
        record ->
            new EntityRecord(
                record.name(),
                record.values().stream().map(value -> repointed(value, from, to)).toList()),
        "#" + to + " was #" + from);
  }

  private static Value repointed(Value value, long from, long to) {
    if (value instanceof Value.Typed typed) {
      return new Value.Typed(typed.type(), repointed(typed.value(), from, to));
    } else if (value instanceof Value.Aggregate all) {
      return new Value.Aggregate(
          all.items().stream().map(item -> repointed(item, from, to)).toList());
    }
    return value.equals(ref(from)) ? ref(to) : value;
  }

  private void rewrite(Instance instance, UnaryOperator<EntityRecord> change, String comment) {
    Instance now =
        new Instance(
            instance.id(),
            instance.line(),
            instance.complex(),
            instance.records().stream().map(change).toList());
    editor.replace(now, MARK + comment);
    changed.put(now.id(), now);
  }

  private static List<Slot> slots(Entity holder, String attribute) {
    return SLOTS.stream()
        .filter(slot -> slot.attribute().equals(attribute) && holder.is(slot.entity()))
        .toList();
  }

  private static boolean isAt(Instance instance, EntityRecord record, Slot slot) {
    return (!instance.complex() || record.name().equals(slot.entity()))
        && slot.position() < record.values().size();
  }
}
