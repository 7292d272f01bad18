package org.steplink.importer.schema;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.steplink.importer.PublicApi;

/**
 * All that a SELECT admits, through the SELECTs inside it.
 *
 * @param names entities and defined types
 * @param open whether it may admit more than these
 */
@PublicApi
public record Choices(Set<String> names, boolean open) {
  static Choices of(String select, Dictionary dictionary) {
    Set<String> names = new HashSet<>();
    boolean open = false;
    Deque<String> pending = new ArrayDeque<>(List.of(select));
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (!names.add(name)) {
        continue;
      }
      DataType type = dictionary.resolve(new DataType.Named(name));
      if (type instanceof DataType.Select inner) {
        pending.addAll(inner.members());
        open |= inner.open();
      } else if (type instanceof DataType.Named entity) {
        names.add(entity.name());
        open |= !dictionary.knows(entity.name());
      }
    }
    return new Choices(names, open);
  }
}
