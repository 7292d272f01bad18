package org.steplink.analyser.pmi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** Finds the tolerances that share one frame as its rows. */
public final class CompositeFrame {
  static final int MOST_ROWS = 8;

  private static final String UPPER = "relating_geometric_tolerance";
  private static final String LOWER = "related_geometric_tolerance";

  private CompositeFrame() {}

  /** From the top down. A tolerance that stands alone is its only row. */
  public static List<Entity> rows(Entity tolerance) {
    List<Entity> upwards = new ArrayList<>(List.of(tolerance));
    for (Entity above = rowAbove(tolerance);
        above != null && !upwards.contains(above) && upwards.size() < MOST_ROWS;
        above = rowAbove(above)) {
      upwards.add(above);
    }
    List<Entity> rows = new ArrayList<>(List.of(upwards.get(upwards.size() - 1)));
    for (int i = 0; i < rows.size(); i++) {
      neighbours(rows.get(i), UPPER, LOWER)
          .filter(row -> !rows.contains(row))
          .distinct()
          .limit(MOST_ROWS - rows.size())
          .toList()
          .forEach(rows::add);
    }
    return rows.contains(tolerance) ? rows : List.of(tolerance);
  }

  static @Nullable Entity rowAbove(Entity row) {
    return neighbours(row, LOWER, UPPER).findFirst().orElse(null);
  }

  private static Stream<Entity> neighbours(Entity row, String own, String other) {
    return row.usedBy("geometric_tolerance_relationship", own).stream()
        .filter(relation -> Symbols.words(relation.text("name")).startsWith("composite"))
        .flatMap(relation -> relation.refs(other).stream())
        .filter(neighbour -> !neighbour.equals(row));
  }
}
