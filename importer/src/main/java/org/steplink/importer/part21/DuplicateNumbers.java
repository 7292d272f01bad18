package org.steplink.importer.part21;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Refuses a file that gives two instances one number: a reference to it could mean either. */
final class DuplicateNumbers {
  private DuplicateNumbers() {}

  static void check(PackedInstances instances, Map<Long, Integer> referenceLines, Cursor cursor) {
    long[] ids = Arrays.copyOf(instances.ids(), instances.size() + referenceLines.size());
    int count = instances.size();
    for (long id : referenceLines.keySet()) {
      ids[count++] = id;
    }
    Arrays.sort(ids);
    int repeats = 0;
    for (int i = 1; i < ids.length; i++) {
      repeats += ids[i] == ids[i - 1] ? 1 : 0;
    }
    if (repeats > 0) {
      Map<Long, Integer> lines = new HashMap<>(referenceLines);
      for (Instance instance : instances) {
        Integer earlier = lines.put(instance.id(), instance.line());
        if (earlier != null) {
          throw error(cursor, instance.id(), earlier, instance.line(), repeats - 1);
        }
      }
    }
  }

  static SyntaxException error(Cursor cursor, long id, int firstLine, int line, int others) {
    return cursor.errorOnLine(
        line,
        "duplicate instance number: #"
            + id
            + " is already defined on line "
            + firstLine
            + (others > 0 ? " (and " + others + " more)" : ""),
        "");
  }
}
