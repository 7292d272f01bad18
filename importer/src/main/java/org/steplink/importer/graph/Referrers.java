package org.steplink.importer.graph;

import java.util.function.IntConsumer;

/** For each instance of a table, the instances that refer to it. */
public final class Referrers {
  private final int[] starts;
  private final int[] sources;
  private final String[] types;

  Referrers(ReferenceTable table) {
    int size = table.instances();
    starts = new int[size + 1];
    sources = new int[table.first(size)];
    types = new String[sources.length];
    for (int reference = 0; reference < sources.length; reference++) {
      starts[table.target(reference)]++;
    }
    for (int position = 0; position < size; position++) {
      starts[position + 1] += starts[position];
    }
    // Each range is filled from its end, which leaves `starts` at its beginning.
    for (int source = size - 1; source >= 0; source--) {
      for (int reference = table.first(source); reference < table.first(source + 1); reference++) {
        int place = --starts[table.target(reference)];
        sources[place] = source;
        types[place] = table.relationshipType(reference);
      }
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
