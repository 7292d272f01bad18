package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.steplink.importer.part21.PackedList;
import org.steplink.importer.part21.Value;

/** The references inside a value, at any depth, in file order. */
final class References {
  private References() {}

  static List<Value.Reference> in(Value value) {
    List<Value.Reference> references = new ArrayList<>();
    forEach(value, references::add);
    return references;
  }

  static void forEach(Value value, Consumer<Value.Reference> action) {
    if (value instanceof Value.Reference reference) {
      action.accept(reference);
    } else if (value instanceof Value.Aggregate aggregate
        && PackedList.mayRefer(aggregate.items())) {
      for (Value item : aggregate.items()) {
        forEach(item, action);
      }
    } else if (value instanceof Value.Typed typed) {
      forEach(typed.value(), action);
    }
  }
}
