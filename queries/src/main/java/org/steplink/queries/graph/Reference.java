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
  static List<Entity> ends(List<Reference> references, String type) {
    List<Entity> ends = new ArrayList<>();
    for (Reference reference : references) {
      if (reference.type.equals(type)) {
        ends.add(reference.end);
      }
    }
    return ends;
  }
}
