package org.steplink.importer.graph;

import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a node's position from its instance id. Filled by one thread, then read by any. */
final class Positions {
  static final int ABSENT = InstanceTable.ABSENT;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  // Exporters number in dense runs, so most ids fit a few pages. These hold position + 1.
  private final int[] @Nullable [] pages;
  private final LongIntHashMap scattered = new LongIntHashMap();
  private int sparePages;

  Positions(long highestId, int instances) {
    pages = new int[(int) Math.min(highestId >> PAGE_BITS, instances + 1024L) + 1][];
    sparePages = instances / (PAGE_SIZE / 12) + 4;
  }

  void put(long id, int position) {
    int[] page = page(id);
    if (page == null && isPaged(id) && sparePages > 0) {
      sparePages--;
      page = new int[PAGE_SIZE];
      pages[(int) (id >> PAGE_BITS)] = page;
    }
    if (page == null) {
      scattered.put(id, position);
    } else {
      page[(int) (id % PAGE_SIZE)] = position + 1;
    }
  }

  int of(long id) {
    int[] page = page(id);
    return page == null ? scattered.getIfAbsent(id, ABSENT) : page[(int) (id % PAGE_SIZE)] - 1;
  }

  private int @Nullable [] page(long id) {
    return isPaged(id) ? pages[(int) (id >> PAGE_BITS)] : null;
  }

  private boolean isPaged(long id) {
    return id >= 0 && id >> PAGE_BITS < pages.length;
  }
}
