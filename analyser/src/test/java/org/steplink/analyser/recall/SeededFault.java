package org.steplink.analyser.recall;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.EntityRecord;
import org.steplink.importer.part21.Instance;
import org.steplink.importer.part21.Value;

/**
 * One usage of a file that is moved to another face, or removed. Of a usage that names a set of
 * faces, one member is.
 *
 * @param kind of the subject that the usage serves
 * @param to the face that takes the old one's place; null for a removal
 */
record SeededFault(String path, long usage, String kind, long from, @Nullable Long to) {
  /** The usage with the fault in it, or nothing if it is gone. */
  Optional<Instance> applyTo(Instance original) {
    return to != null || namesOthers(original) ? Optional.of(changed(original)) : Optional.empty();
  }

  private Instance changed(Instance instance) {
    List<EntityRecord> records =
        instance.records().stream()
            .map(
                each ->
                    new EntityRecord(
                        each.name(), each.values().stream().map(this::changed).toList()))
            .toList();
    return new Instance(instance.id(), instance.line(), instance.complex(), records);
  }

  private Value changed(Value value) {
    if (value instanceof Value.Typed typed) {
      return new Value.Typed(typed.type(), changed(typed.value()));
    }
    if (value instanceof Value.Aggregate set) {
      return new Value.Aggregate(
          set.items().stream()
              .filter(item -> to != null || !isOld(item))
              .map(this::changed)
              .distinct()
              .toList());
    }
    return to != null && isOld(value) ? new Value.Reference(to) : value;
  }

  private boolean isOld(Value value) {
    return value.equals(new Value.Reference(from));
  }

  private boolean namesOthers(Instance instance) {
    return instance.records().stream()
        .flatMap(each -> each.values().stream())
        .map(value -> value instanceof Value.Typed typed ? typed.value() : value)
        .anyMatch(value -> value instanceof Value.Aggregate set && set.items().size() > 1);
  }

  @Override
  public String toString() {
    return "%s usage #%d: #%d %s"
        .formatted(Path.of(path).getFileName(), usage, from, to == null ? "removed" : "to #" + to);
  }
}
