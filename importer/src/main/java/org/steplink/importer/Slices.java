package org.steplink.importer;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts long lists, so that each transaction takes a bounded share. */
public final class Slices {
  private Slices() {}

  /** Views of the list, of which only the last may be shorter. */
  public static <T> List<List<T>> of(List<T> all, int size) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
        .toList();
  }
}
