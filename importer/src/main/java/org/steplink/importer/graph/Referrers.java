package org.steplink.importer.graph;

import java.util.function.IntConsumer;

/** For each instance of a table, the instances that refer to it. */
public final class Referrers {
  private final int[] starts;
  private final int[] sources;
  private final String[] types;

  public Referrers(InstanceTable table) {
    int size = table.instances();
    starts = new int[size + 1];
    for (int position = 0; position < size; position++) {
      table.forEachReference(position, (type, index, target) -> starts[target]++);
    }
    for (int position = 0; position < size; position++) {
      starts[position + 1] += starts[position];
    }
    sources = new int[starts[size]];
    types = new String[starts[size]];
    // Each range is filled from its end, which leaves `starts` at its beginning.
    for (int position = size - 1; position >= 0; position--) {
      int source = position;
      table.forEachReference(
          position,
          (type, index, target) -> {
            sources[--starts[target]] = source;
            types[starts[target]] = type;
          });
    }
  }

  public int count(int target) {
    return starts[target + 1] - starts[target];
  }

  /** Gives a position once for each of its references to the target. */
  public void forEach(int target, IntConsumer action) {
    for (int i = starts[target]; i < starts[target + 1]; i++) {
      action.accept(sources[i]);
    }
  }

  /** The same for references of one type. */
  public void forEach(int target, String relationshipType, IntConsumer action) {
    for (int i = starts[target]; i < starts[target + 1]; i++) {
      if (types[i].equals(relationshipType)) {
        action.accept(sources[i]);
      }
    }
  }
}
