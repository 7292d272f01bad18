package org.steplink.queries.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * A relationship as seen from one end.
 *
 * @param type the relationship type, such as {@code APPLIES_TO}
 * @param index its place in an aggregate, or 0
 * @param end the instance at the other end
 */
public record Reference(String type, int index, Entity end) {
  /** Searches a list sorted by type, as one attribute may stand beside thousands of items. */
  static List<Entity> ends(List<Reference> references, String type) {
    int first = 0;
    for (int past = references.size(); first < past; ) {
      int middle = (first + past) >>> 1;
      if (references.get(middle).type.compareTo(type) < 0) {
        first = middle + 1;
      } else {
        past = middle;
      }
    }
    List<Entity> ends = new ArrayList<>();
    for (int i = first; i < references.size() && references.get(i).type.equals(type); i++) {
      ends.add(references.get(i).end);
    }
    return ends;
  }
}
