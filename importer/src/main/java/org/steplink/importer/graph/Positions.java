package org.steplink.importer.graph;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/** Finds a node's position from its instance id. Filled by one thread, then read by any. */
final class Positions {
  static final int ABSENT = InstanceTable.ABSENT;

  // Nearly every exporter numbers densely, so most ids fit a table. It holds position + 1.
  private final int[] dense;
  private final LongIntHashMap sparse = new LongIntHashMap();

  Positions(long highestId, int instances) {
    dense = new int[(int) Math.min(highestId, Math.min(12L * instances + 1024, 1 << 28)) + 1];
  }

  void put(long id, int position) {
    if (id >= 0 && id < dense.length) {
      dense[(int) id] = position + 1;
    } else {
      sparse.put(id, position);
    }
  }

  int of(long id) {
    return id >= 0 && id < dense.length ? dense[(int) id] - 1 : sparse.getIfAbsent(id, ABSENT);
  }
}
