package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.PublicApi;

/**
 * A relationship as seen from one end.
 *
 * @param type the relationship type, such as {@code APPLIES_TO}
 * @param index its place in an aggregate, or 0
 * @param end the instance at the other end
 */
@PublicApi
public record Reference(String type, int index, Entity end) {
  /** The ends of one type, from a list that is sorted by type. */
  static List<Entity> ends(List<Reference> references, String type) {
    List<Entity> ends = new ArrayList<>();
    for (int i = first(references, type); hasType(references, i, type); i++) {
      ends.add(references.get(i).end);
    }
    return ends;
  }

  static @Nullable Entity firstEnd(List<Reference> references, String type) {
    int first = first(references, type);
    return hasType(references, first, type) ? references.get(first).end : null;
  }

  private static boolean hasType(List<Reference> references, int place, String type) {
    return place < references.size() && references.get(place).type.equals(type);
  }

  // By halving, as one attribute may stand beside thousands of items.
  private static int first(List<Reference> references, String type) {
    int first = 0;
    for (int past = references.size(); first < past; ) {
      int middle = (first + past) >>> 1;
      if (references.get(middle).type.compareTo(type) < 0) {
        first = middle + 1;
      } else {
        past = middle;
      }
    }
    return first;
  }
}
