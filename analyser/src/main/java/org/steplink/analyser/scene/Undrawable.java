package org.steplink.analyser.scene;

import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/** An item is malformed, or of a kind that has no picture. It is counted and left out. */
final class Undrawable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undrawable() {
    super(null, null, false, false);
  }

  static <T> T required(@Nullable T value) {
    if (value == null) {
      throw new Undrawable();
    }
    return value;
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new Undrawable();
    }
  }

  static double positive(Entity entity, String attribute) {
    double value = required(entity.number(attribute));
    require(value > 0 && Double.isFinite(value));
    return value;
  }
}
