package org.steplink.analyser.diff;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Files a callout's change under the dimension, tolerance or datum that caused it. */
final class CalloutGrouping {
  private static final Set<What> SAID =
      EnumSet.of(What.VALUE, What.TOLERANCE, What.DATUMS, What.TEXT, What.ADDED, What.REMOVED);
  private static final Set<What> LINKED =
      EnumSet.of(
          What.GEOMETRY,
          What.RELINKED,
          What.LINK_BROKEN,
          What.LINK_REPAIRED,
          What.ADDED,
          What.REMOVED);

  private CalloutGrouping() {}

  /** The change as a follower, if its owners' changes explain all of it; else as it is. */
  static Change file(Change change, List<Change> causes) {
    Set<What> explained = new HashSet<>();
    causes.forEach(cause -> explained.addAll(cause.what()));
    if (causes.isEmpty() || !change.what().stream().allMatch(what -> explains(explained, what))) {
      return change;
    }
    return change.following(causes.get(0).subject());
  }

  private static boolean explains(Set<What> causes, What what) {
    return switch (what) {
      case TEXT -> !Collections.disjoint(causes, SAID);
      case GEOMETRY, RELINKED -> !Collections.disjoint(causes, LINKED);
      default -> causes.contains(what);
    };
  }
}
