package org.steplink.importer.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.steplink.importer.part21.PackedList;
import org.steplink.importer.part21.PackedList.Content;
import org.steplink.importer.part21.Value;

/** Makes the arrays that Neo4j can store, whose members must all be of one kind. */
public final class PropertyArrays {
  private PropertyArrays() {}

  static boolean sameKind(List<?> members) {
    for (Object member : members) {
      if (!members.get(0).getClass().isInstance(member)) {
        return false;
      }
    }
    return true;
  }

  /** Integers among reals become reals; any other mixture becomes strings. */
  public static Object of(List<?> members) {
    boolean sameKind = sameKind(members);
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

  /** Null unless the items were parsed, and are all reals. Such lists are most of a file. */
  static double @Nullable [] reals(List<Value> items) {
    return PackedList.contentOf(items) == Content.REALS
        ? reals(List.of((PackedList) items), items.size())
        : null;
  }

  /** The members of parsed rows in a row, or null unless all are reals or all are integers. */
  static @Nullable Object ofRows(List<Value> rows) {
    List<PackedList> lists = new ArrayList<>(rows.size());
    Content content = PackedList.contentOf(((Value.Aggregate) rows.get(0)).items());
    if (content != Content.REALS && content != Content.INTEGERS) {
      return null;
    }
    int size = 0;
    for (Value row : rows) {
      List<Value> items = ((Value.Aggregate) row).items();
      if (PackedList.contentOf(items) != content) {
        return null;
      }
      lists.add((PackedList) items);
      size += items.size();
    }
    return content == Content.REALS ? reals(lists, size) : integers(lists, size);
  }

  private static double[] reals(List<PackedList> lists, int size) {
    double[] reals = new double[size];
    int next = 0;
    for (PackedList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        reals[next++] = list.real(i);
      }
    }
    return reals;
  }

  private static long[] integers(List<PackedList> lists, int size) {
    long[] integers = new long[size];
    int next = 0;
    for (PackedList list : lists) {
      for (int i = 0; i < list.size(); i++) {
        integers[next++] = list.integer(i);
      }
    }
    return integers;
  }
}
