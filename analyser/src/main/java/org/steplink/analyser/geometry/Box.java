package org.steplink.analyser.geometry;

import java.util.List;

/** A box along the model's axes. */
public record Box(Vector low, Vector high) {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

  /** The box around some points. Around none it is the origin. */
  public static Box around(List<Vector> points) {
    return points.stream()
        .map(point -> new Box(point, point))
        .reduce(Box::union)
        .orElse(new Box(Vector.ZERO, Vector.ZERO));
  }

  public Box union(Box other) {
    return new Box(
        new Vector(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Vector(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }

  public Vector centre() {
    return low.plus(high).times(0.5);
  }

  public double diagonal() {
    return low.distanceTo(high);
  }

  /** How far the corners of the two are apart, at most. */
  public double departureFrom(Box other) {
    return Math.max(low.distanceTo(other.low), high.distanceTo(other.high));
  }

  /** Whether they share more than a rim. Where one is flat, touching is enough. */
  public boolean overlaps(Box other, double precision) {
    for (Vector axis : AXES) {
      double common =
          Math.min(high.dot(axis), other.high.dot(axis))
              - Math.max(low.dot(axis), other.low.dot(axis));
      double thinner = Math.min(high.minus(low).dot(axis), other.high.minus(other.low).dot(axis));
      if (common < (thinner <= 4 * precision ? -precision : precision)) {
        return false;
      }
    }
    return true;
  }
}
