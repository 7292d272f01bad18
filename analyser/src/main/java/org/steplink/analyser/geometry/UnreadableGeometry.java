package org.steplink.analyser.geometry;

import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** An item is malformed, or of a kind that has no reader. Callers leave it out. */
public final class UnreadableGeometry extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnreadableGeometry() {
    super(null, null, false, false);
  }

  public static <T> T required(@Nullable T value) {
    if (value == null) {
      throw new UnreadableGeometry();
    }
    return value;
  }

  public static void require(boolean condition) {
    if (!condition) {
      throw new UnreadableGeometry();
    }
  }

  public static double positive(Entity entity, String attribute) {
    double value = required(entity.number(attribute));
    require(value > 0 && Double.isFinite(value));
    return value;
  }
}
