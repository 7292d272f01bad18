package org.steplink.importer.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.Value;

/** Makes the arrays that Neo4j can store, whose members must all be of one kind. */
final class PropertyArrays {
  private PropertyArrays() {}

  static boolean sameKind(List<Object> members) {
    for (Object member : members) {
      if (!members.get(0).getClass().isInstance(member)) {
        return false;
      }
    }
    return true;
  }

  /** Integers among reals become reals; any other mixture becomes strings. */
  static Object of(List<Object> members, boolean sameKind) {
    Object first = members.isEmpty() ? "" : members.get(0);
    if (sameKind && first instanceof Long) {
      long[] integers = new long[members.size()];
      for (int i = 0; i < integers.length; i++) {
        integers[i] = (Long) members.get(i);
      }
      return integers;
    }
    if (sameKind && first instanceof Boolean) {
      boolean[] flags = new boolean[members.size()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = (Boolean) members.get(i);
      }
      return flags;
    }
    if (sameKind ? first instanceof Double : members.stream().allMatch(Number.class::isInstance)) {
      double[] reals = new double[members.size()];
      for (int i = 0; i < reals.length; i++) {
        reals[i] = ((Number) members.get(i)).doubleValue();
      }
      return reals;
    }
    return members.stream().map(String::valueOf).toArray(String[]::new);
  }

  /** Null unless there are items, and all are reals. Such lists are most of a file. */
  static double @Nullable [] reals(List<Value> items) {
    if (items.isEmpty() || !(items.get(0) instanceof Value.Real)) {
      return null;
    }
    double[] reals = new double[items.size()];
    for (int i = 0; i < reals.length; i++) {
      if (!(items.get(i) instanceof Value.Real real)) {
        return null;
      }
      reals[i] = real.value();
    }
    return reals;
  }
}
