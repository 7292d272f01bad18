package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.steplink.importer.part21.Value;
import org.steplink.importer.schema.Attribute;
import org.steplink.importer.schema.Dictionary;

/**
 * Finds where an instance departs from its schema. A value is at fault only if no edition that the
 * file may be following allows it.
 */
final class StructureCheck {
  private static final int MOST_IDS_NAMED = 5;

  private final FileIndex index;
  private final Map<Signature, List<Reading>> fittingReadings = new ConcurrentHashMap<>();
  private final Map<List<String>, Boolean> withinSchema = new ConcurrentHashMap<>();

  StructureCheck(FileIndex index) {
    this.index = index;
  }

  /** The faults of an instance, given the values of all its records in a row. */
  List<StructureFault> faults(Layout layout, List<Value> values) {
    List<StructureFault> faults = new ArrayList<>(0);
    if (index.hasPlaceholders()) {
      for (int i = 0; i < values.size(); i++) {
        addDangling(layout.slots().get(i), values.get(i), faults);
      }
    }
    if (index.schemas().binding()) {
      addSchemaFaults(layout, values, faults);
    }
    return faults;
  }

  private void addSchemaFaults(Layout layout, List<Value> values, List<StructureFault> faults) {
    Reading reading = layout.reading();
    ValueCheck check = new ValueCheck(reading.dictionary(), index);
    int slot = 0;
    for (int record = 0; record < reading.entities().size(); record++) {
      List<Attribute> attributes = reading.attributes().get(record);
      int count = layout.signature().counts().get(record);
      if (count != attributes.size()) {
        // With a value too few or too many, nobody can tell which value is meant for what.
        addCountFault(reading, record, count, faults);
      } else {
        for (int i = 0; i < count; i++) {
          Value value = values.get(slot + i);
          List<StructureFault> found = check.faults(value, attributes.get(i));
          if (!found.isEmpty() && !excused(layout, record, i, value)) {
            Slot place = layout.slots().get(slot + i);
            found.forEach(fault -> faults.add(fault.about(place.displayName())));
          }
        }
      }
      slot += count;
    }
  }

  private void addDangling(Slot slot, Value value, List<StructureFault> faults) {
    Set<Long> ids = new LinkedHashSet<>(0);
    References.forEach(
        value,
        reference -> {
          if (index.target(reference) == null
              && !index.file().externalReferences().containsKey(reference.id())) {
            ids.add(reference.id());
          }
        });
    if (ids.isEmpty()) {
      return;
    }
    String named =
        ids.stream().limit(MOST_IDS_NAMED).map(id -> "#" + id).collect(Collectors.joining(", "))
            + (ids.size() > MOST_IDS_NAMED
                ? " and " + (ids.size() - MOST_IDS_NAMED) + " more"
                : "");
    String verb = ids.size() == 1 ? "is" : "are";
    faults.add(
        new StructureFault(
            StructureFault.Kind.DANGLING_REFERENCE,
            slot.displayName() + " refers to " + named + ", which " + verb + " not in the file"));
  }

  private static void addCountFault(
      Reading reading, int record, int count, List<StructureFault> faults) {
    String entity = reading.entities().get(record);
    if (!reading.dictionary().knows(entity)) {
      return;
    }
    List<String> names = reading.attributes().get(record).stream().map(Attribute::name).toList();
    faults.add(
        new StructureFault(
            StructureFault.Kind.ATTRIBUTE_COUNT,
            entity
                + " has "
                + FaultWording.count(count, "value")
                + " where the schema asks for "
                + (names.isEmpty() ? "none" : names.size() + ": " + String.join(", ", names))));
  }

  private boolean excused(Layout layout, int record, int attribute, Value value) {
    if (layout.unknown() && value == Value.Omitted.DERIVED) {
      return true;
    }
    boolean anyEdition = borrows(layout, value);
    for (Reading other : fittingReadings(layout)) {
      if ((anyEdition || index.schemas().declared().contains(other.dictionary()))
          && new ValueCheck(other.dictionary(), index)
              .faults(value, other.attributes().get(record).get(attribute))
              .isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the instance, or one that the value refers to, comes from outside the file's schema.
   */
  private boolean borrows(Layout layout, Value value) {
    if (isBorrowed(layout)) {
      return true;
    }
    for (Value.Reference reference : References.in(value)) {
      Layout target = index.target(reference);
      if (target != null && isBorrowed(target)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBorrowed(Layout layout) {
    List<Dictionary> declared = index.schemas().declared();
    return !declared.contains(layout.reading().dictionary())
        || !withinSchema.computeIfAbsent(
            layout.reading().entities(),
            entities ->
                declared.stream()
                    .anyMatch(dictionary -> entities.stream().allMatch(dictionary::declares)));
  }

  private List<Reading> fittingReadings(Layout layout) {
    Reading reading = layout.reading();
    return fittingReadings.computeIfAbsent(
        layout.signature(),
        signature ->
            index.schemas().candidates().stream()
                .map(dictionary -> Reading.of(dictionary, reading.entities()))
                .filter(other -> other.counts().equals(reading.counts()))
                .toList());
  }
}
